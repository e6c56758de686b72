"""How fast easplan is, measured beside its peers. Run `make bench`."""
