"""What one station must do, under its plan and the federal rules."""
