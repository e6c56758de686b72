"""Pure functions of a plan."""
