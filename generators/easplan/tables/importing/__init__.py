"""Read a committee's tables as they come, and merge them into a plan's files.

A file becomes a stream of headings and grids (`readers`), then blocks under their titles (`blocks`, `outline`), then
plain tables (`layouts`, `grids`, `tables`); `reading` leads through these. `merging` applies the tables to a `draft` of
the plan, and the `report` accounts for every row.
"""
