"""Start a plan, and import and export its tables."""
