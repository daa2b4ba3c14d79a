"""`python -m dash_devbar`, the same as the `dash-devbar` command."""

import os
import sys

if __name__ == "__main__":
    # Or a file of the user's, such as `select.py`, would stand in for a module that the command needs.
    sys.path[:] = [folder for folder in sys.path if folder != os.getcwd()]
    from .cli.main import main

    sys.exit(main())
