"""Put the engine in a site: Python for the browser, easplan itself, and each edition's data."""
