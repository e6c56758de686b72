"""The rules of `easplan check`, one module a subject, and the registry of every rule."""
