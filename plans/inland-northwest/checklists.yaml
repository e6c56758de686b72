# yaml-language-server: $schema=../../schema/checklists.schema.json
forms:
  - title: EAS Activation Form
    fields:
      - Date
      - Time
      - Authentication code (at the foot of the form)
    incomplete: The body of the form is unreadable in our copy. The Authentication section mentions the code.
    cite: EAS Activation Form; Authentication
