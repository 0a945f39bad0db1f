"""Testing somebody else's implementation: the work behind `degseq challenge`."""

__all__: list[str] = []
