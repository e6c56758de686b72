"""Format reviews and histories for people and for scripts."""
