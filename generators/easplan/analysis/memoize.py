"""Re-export `easplan.util.memoize.memoize`."""

from easplan.util.memoize import memoize

__all__ = ["memoize"]
