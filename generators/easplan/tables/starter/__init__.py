"""The files that a new plan starts with, and those of a new repository."""
