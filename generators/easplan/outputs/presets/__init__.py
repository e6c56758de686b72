"""Settings for a station's encoder/decoder: `DEVICES[name].render(orders)`."""
