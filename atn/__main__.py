"""`python -m atn` is the `atn` command."""

from atn.cli import main

if __name__ == "__main__":
    main()
