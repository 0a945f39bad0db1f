"""`python -m degseq`."""

from degseq.cli import main

if __name__ == "__main__":
    main()
