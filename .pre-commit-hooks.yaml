- id: easplan-check
  name: Check the EAS plans
  description: Check every plan in plans/ against the rule book.
  entry: easplan check
  language: python
  files: (^|/)plans/
  pass_filenames: false
