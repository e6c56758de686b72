"""A committee's spreadsheets, read as they come and merged into a plan's files."""
