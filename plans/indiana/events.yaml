# yaml-language-server: $schema=../../schema/events.schema.json
cite: Annex I
note: >-
  Annex I lists codes and sets no action or deadline for them. Each station's management decides whether to relay a
  state alert (Implementation, B.2).
discretion: {cite: "Introduction; Implementation, B.2"}
originators:
  PEP: Primary Entry Point
  WXR: National Weather Service
  CIV: Civil authorities
  EAS: A broadcast station or cable system
events:
  # National
  EAN: {note: For national use only.}
  EAT: {note: For national use only.}
  NIC: {}
  NPT: {}

  # Tests and administration
  RMT: {action: relay, cite: Annex D}
  RWT: {action: log, cite: EAS Checklist; Definitions}
  DMO: {}
  ADR: {}
  NMN: {}

  # Civil emergencies
  CAE:
    action: relay
    within: 15m
    obligation: voluntary
    level: state
    issued_by: [Indiana State Police]
    cite: Annex H
    note: >-
      Stations are urged to air it at once and automatically, exactly as received. We count it as a state alert because
      it goes out over the state's EAS.
  CDW: {}
  CEM: {}
  EQW: {}
  EVI: {}
  FRW: {}
  HMW: {}
  LAE: {}
  LEW: {}
  NUW: {}
  RHW: {}
  SPW: {}
  TOE: {}

  # Weather and water
  BZW: {}
  EWW: {}
  FFA: {}
  FFS: {}
  FFW: {}
  FLA: {}
  FLS: {}
  FLW: {}
  HLS: {}
  HUA: {}
  HUW: {}
  HWA: {}
  HWW: {}
  SPS: {}
  SSA: {}
  SSW: {}
  SVA: {}
  SVR: {}
  SVS: {}
  TOA: {}
  TOR: {}
  TSA: {}
  TSW: {}
  WSA: {}
  WSW: {}
