# yaml-language-server: $schema=../../schema/events.schema.json
events:
  # National codes, which every participant must carry
  EAN: {action: relay, obligation: required, cite: "COO-2, 2.1"}
  EAT: {action: relay, obligation: required, cite: "COO-2, 2.1"}
  NIC: {action: relay, obligation: required, cite: "COO-2, 2.1"}
  NPT: {action: relay, obligation: required, cite: "COO-2, 2.1"}

  # The monthly test
  RMT: {action: relay, within: 60m, obligation: required, cite: COO-6}

  # Local codes that every participant must carry
  CAE:
    action: relay
    obligation: required
    cite: COO-2, 2.2
    note: AMBER Alert. To be set up in all equipment by June 30, 2003.
  CEM: {action: relay, obligation: required, cite: "COO-2, 2.2"}
  CFW:
    action: relay
    obligation: required
    cite: COO-2, 2.2
    note: Printed as "Coastal Flood Watch/Warning". To be set up in all equipment by June 30, 2003.
  EVI: {action: relay, obligation: required, cite: "COO-2, 2.2"}
  FFW: {action: relay, obligation: required, cite: "COO-2, 2.2"}
  FLW: {action: relay, obligation: required, cite: "COO-2, 2.2"}
  HMW:
    action: relay
    obligation: required
    cite: COO-2, 2.2
    note: To be set up in all equipment by June 30, 2003.
  HWW: {action: relay, obligation: required, cite: "COO-2, 2.2"}
  RHW:
    action: relay
    obligation: required
    cite: COO-2, 2.2
    note: To be set up in all equipment by June 30, 2003.
  SVR: {action: relay, obligation: required, cite: "COO-2, 2.2"}
  TOE:
    action: relay
    obligation: required
    cite: COO-2, 2.2
    note: To be set up in all equipment by June 30, 2003.
  TOR: {action: relay, obligation: required, cite: "COO-2, 2.2"}
  TSA: {action: relay, obligation: required, cite: "COO-2, 2.2"}
  TSW: {action: relay, obligation: required, cite: "COO-2, 2.2"}

  # Local codes that participants are encouraged to carry
  FFA:
    action: relay
    obligation: voluntary
    cite: COO-2, 2.3
    note: Printed as "Flood/Flash Flood Watch".
  HWA: {action: relay, obligation: voluntary, cite: "COO-2, 2.3"}
  LAE:
    action: relay
    obligation: voluntary
    cite: COO-2, 2.3
    note: To be set up in all equipment by June 30, 2003.
  LEW:
    action: relay
    obligation: voluntary
    cite: COO-2, 2.3
    note: To be set up in all equipment by June 30, 2003.
  SMW:
    action: relay
    obligation: voluntary
    cite: COO-2, 2.3
    note: To be set up in all equipment by June 30, 2003.
  SPW:
    action: relay
    obligation: voluntary
    cite: COO-2, 2.3
    note: To be set up in all equipment by June 30, 2003.
  SVA: {action: relay, obligation: voluntary, cite: "COO-2, 2.3"}
  TOA: {action: relay, obligation: voluntary, cite: "COO-2, 2.3"}
  WSA: {action: relay, obligation: voluntary, cite: "COO-2, 2.3"}
  WSW: {action: relay, obligation: voluntary, cite: "COO-2, 2.3"}

  # Never relayed
  ADR: {action: log, cite: "COO-2, 2.4; COO-4, 4.1(b)", note: Must not be relayed.}
  DMO: {action: log, cite: "COO-2, 2.4; COO-4, 4.1(b)", note: Must not be relayed.}
discretion: {roles: [LP], cite: "COO-4, 4.1(b)"}
cite: COO-2; COO-4, 4.1
note: "The plan sets no deadline for an alert: the LP-1 and LP-2 air a required code as soon as they can."
