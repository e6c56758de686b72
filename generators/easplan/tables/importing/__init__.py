"""Read a committee's tables as they come, and merge them into a plan's files.

A file becomes a stream of headings and grids (`readers`), then raw tables under their titles (`raw_tables`, `outline`),
then tables whose columns have meanings (`layouts`, `grids`, `tables`). `reading` runs these steps. `merging` applies
the tables to a `draft` of the plan, and the `report` accounts for every row.
"""
