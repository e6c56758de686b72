"""A plan as frozen, typed data, and the reading of it from YAML."""
