"""The command line, through the launcher that the wheel holds."""

import os
import subprocess
import sys

from ._jvm import INSTALLATION


def main() -> None:
    if os.name == "nt":
        sys.exit(subprocess.call([INSTALLATION / "bin" / "splitlink.cmd", *sys.argv[1:]]))
    os.execvp("sh", ["sh", str(INSTALLATION / "bin" / "splitlink"), *sys.argv[1:]])


if __name__ == "__main__":
    main()
