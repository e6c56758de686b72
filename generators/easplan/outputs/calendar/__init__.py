"""The tests, as a table and as an iCalendar feed."""
