"""Whether the national alert gets through, by which paths, and where the network is weak."""
