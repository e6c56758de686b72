"""Diagrams of how the national alert is relayed, as plain SVG."""
