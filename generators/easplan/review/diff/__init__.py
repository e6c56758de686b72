"""What changes in meaning between two plans, who must act on it, and what it does to reach."""
