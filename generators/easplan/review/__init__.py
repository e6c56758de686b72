"""Review a change to a plan: what it means, who must act and whether it may be merged. Also read a plan's history."""
