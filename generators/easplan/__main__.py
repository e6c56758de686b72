"""Start the command line."""

import sys


def main() -> None:
    try:
        from easplan import cli  # here, so that Ctrl-C during the imports ends as quietly as it does later

        cli.main()
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    main()
