"""State a conjecture, and let `degseq audit FILE.py` search for a counterexample.

>>> from proofs_check import strategies
>>> @claim(strategies.degree_sequences(), exhaustive=all_sequences)
... def handshake(degrees):
...     "A graphic sequence has an even sum."
...     suppose(optimum("is-graphic", degrees=degrees) is not None)
...     return sum(degrees) % 2 == 0
>>> handshake.statement
'A graphic sequence has an even sum.'
"""

from proofs_check.audit.claim import claim, optimum, suppose
from proofs_check.enumeration import all_intervals, all_sequences

__all__ = ["all_intervals", "all_sequences", "claim", "optimum", "suppose"]
