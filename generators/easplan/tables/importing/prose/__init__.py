"""Read what a document says outside its known tables: sections, which become procedures, and their pictures."""
