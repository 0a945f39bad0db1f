"""Checking from every side: the certificate checker, strategies, audits, challenges and corpora.

Import the module you need. This one imports none of them, so that the checker stays light.
"""

__all__: list[str] = []
