"""Compare two plans: what changes in meaning, who must act on it, and what it does to reach."""
