# yaml-language-server: $schema=../../schema/checklists.schema.json
checklists:
  - for: station
    title: Checklist for broadcast stations and cable systems
    items:
      - Everyone on staff is trained in EAS procedures and on the equipment.
      - text: The encoder and decoder are in place and work.
        encoder: true
      - text: The decoder is in place and works.
        encoder: false
      - You monitor the sources that the state or local area plan assigns.
      - You receive the weekly and monthly tests, and log them.
      - text: You send the weekly and monthly tests, and log them.
        encoder: true
      - The EAS Operating Handbook is within reach.
      - The state plan and the local area plan are within reach.
      - You have a copy of 47 CFR Part 11.
      - text: You have a copy of 47 CFR 73.1250, on emergency operation.
        services: [am]
    cite: EAS Checklist
    note: The printed sheet also has blanks for your local area and your monitoring assignments.
forms:
  - title: Activation request and announcement
    fields:
      - Your name and title
      - Your agency or department
      - Your authentication
      - What the emergency is
      - What the public should know or do
      - What state or local government is doing
    cite: Implementation, A.3
    note: A recommended outline for a spoken request, kept general so that it fits any emergency.
