"""When tests fall, and whom they reach."""
