"""Review a change to a plan: what it means, who must act, whether it may be merged, and the record that it leaves."""
