"""The version of the degseq distribution."""

VERSION = "0.1.0"
