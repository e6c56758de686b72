wxrd-call-sign:
  file: sources.yaml
  used: "  WXRD-FM:\n    service: fm"
  printed: "  WXR-AM:\n    service: am"
civil-danger-code: {file: events.yaml, used: 'CDW: {}', printed: 'CDE: {}'}
flash-flood-statement-code: {file: events.yaml, used: 'FFS: {}', printed: 'FLS: {}'}
ean-originator:
  file: events.yaml
  used: "  PEP: Primary Entry Point"
  printed: "  EAN: Emergency Action Notification Network\n  PEP: Primary Entry Point"
