"""The federal system: locations, event codes, call signs, headers and CAP. Knows no plan."""
