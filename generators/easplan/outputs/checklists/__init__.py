"""Sheets to hang by the equipment: one content model, printed as HTML or PDF."""
