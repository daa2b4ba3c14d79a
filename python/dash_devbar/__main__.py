"""`python -m dash_devbar`, the same as the `dash-devbar` command."""

import sys

from .commands.main import main

if __name__ == "__main__":
    sys.exit(main())
