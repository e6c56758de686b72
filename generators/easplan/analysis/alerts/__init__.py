"""What becomes of one alert."""
