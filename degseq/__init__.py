"""The degseq command line, file formats and pictures. The library is `solver` and `oracle`."""

__all__: list[str] = []
