"""What the FCC's and the Weather Service's records add to a plan. The plan always wins."""
