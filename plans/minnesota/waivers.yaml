# yaml-language-server: $schema=../../schema/waivers.schema.json
waivers:
  - rule: sender-id
    subject: state-eoc
    reason: >-
      The published plan gives MN-DPSHSEM, which has ten characters and a dash. Only the agency can say which eight
      characters its encoder sends.
    cite: Header Codes (d)
  - rule: sender-id
    subject: bca
    reason: The published plan gives MN-BCA. A header cannot carry the dash, and the plan does not say what replaces it.
    cite: Header Codes (d)
