"""A station's orders: all that it is told, put into words once.

The terminal, the JSON, the page, the checklist and every preset lay out one `Orders` value, and `diff` compares its
`Settings`.
"""
