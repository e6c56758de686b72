"""The checklists that stations and originators print."""
