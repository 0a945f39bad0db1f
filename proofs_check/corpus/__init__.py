"""Certified test corpora, in the format of docs/corpora.md."""

from proofs_check.corpus.format import read_corpus

__all__ = ["read_corpus"]
