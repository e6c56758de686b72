"""Change a plan's files, and keep their comments and layout."""
