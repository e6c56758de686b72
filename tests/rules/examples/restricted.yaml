restricted-text:
  fails:
    a number in a procedure's title:
      edits:
        - [contacts.yaml, "contacts:\n  - {role: Duty officer, hotline: 603-555-0141, restricted: true}\n"]
        - [procedures/calls.md, "---\ntitle: Call 555 0141\ntopics: [testing]\n---\nWait.\n"]
      at: Call 555
      says: the restricted hotline
    a name and a number in a note:
      edits:
        - [contacts.yaml, "contacts:\n  - {role: Duty officer, name: Example Person, hotline: 603-555-0141, restricted: [name, hotline]}\n"]
        - [sources.yaml, "city: Keene", "note: Ask Example Person on (603) 555.0141."]
      at: Ask Example
      says: the restricted name and hotline of the contact on line
    a number in a procedure:
      edits:
        - [contacts.yaml, "contacts:\n  - {role: Duty officer, hotline: 603-555-0141, restricted: true}\n"]
        - [procedures/calls.md, "---\ntitle: Calls\ntopics: [testing]\n---\n\nWait.\n\n1. Dial 555 0141.\n"]
      at: 555 0141
      says: the restricted hotline
    the title of a procedure:
      edits:
        - [procedures/heron.md, "---\ntitle: Heron words\ntopics: [testing]\nrestricted: true\n---\nWait.\n"]
        - [sources.yaml, "city: Keene", "note: See Heron Words."]
      at: See Heron
      says: the restricted title of a procedure
  passes:
    another number:
      edits:
        - [contacts.yaml, "contacts:\n  - {role: Duty officer, hotline: 603-555-0141, restricted: [hotline]}\n"]
        - [sources.yaml, "city: Keene", "note: Call the duty officer on 802-555-0141."]
    text that is itself restricted:
      edits:
        - [contacts.yaml, "contacts:\n  - {role: Duty officer, hotline: 603-555-0141, restricted: [hotline]}\n"]
        - [procedures/calls.md, "---\ntitle: Calls\ntopics: [testing]\nrestricted: true\n---\nDial 603-555-0141.\n"]

restricted-id:
  fails:
    a name:
      edits:
        - [contacts.yaml, "contacts:\n  - {role: Duty officer, name: Example Person, restricted: [name]}\n"]
        - [errata.yaml, "questions:\n  example-person-left: {question: Who is on duty, cite: Annex A}\n"]
      at: example-person-left
      says: this id holds the restricted name
  passes:
    a radio that is a source:
      edits: [[contacts.yaml, "contacts:\n  - {role: Duty officer, radio: WQKE-FM, restricted: [radio]}\n"]]
