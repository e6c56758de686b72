"""Load a plan from its YAML files, keeping each value's position for the findings."""
