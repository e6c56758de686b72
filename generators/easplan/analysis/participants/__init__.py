"""Who follows a plan, of what kind each is, and which assignment it follows."""
