"""Read a committee's spreadsheets as they come, and merge them into a plan's files."""
