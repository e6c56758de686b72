"""Read a committee's tables as they come, and merge them into a plan's files.

A file becomes a stream of headings and grids (`readers`), then raw tables under their titles (`raw_tables`, `outline`),
then tables whose columns have meanings (`layouts`, `grids`, `tables`). `reading` runs these steps. `areas`, `stations`
and `assignments` parse the rows into `records`. `merging` drops what `refusals` finds, and merges the rest once.
The `report` accounts for every row, and `accounting` for every call sign in the file's plain text.
"""
