"""The review of a change: its findings, its effects and the gate."""
