"""What is made from a plan: presets, checklists, calendars, maps, documents and the site."""
