"""The rule book: one module a subject."""
