"""Maps of a plan: an interactive page, and plain SVG for print."""
