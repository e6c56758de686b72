# yaml-language-server: $schema=../../schema/events.schema.json
events:
  # Codes that the plan gives a rule for
  EAN: {action: relay, obligation: required, cite: Preface; Annex B; Annex C}
  RMT: {action: relay, within: 60m, obligation: required, cite: Required Monthly Test; Annex C}
  RWT: {action: log, cite: Required Weekly Test Reception; Annex C}

  # Codes that Annex C only lists
  ADR: {}
  AVA: {}
  AVW: {}
  BZW: {}
  CAE:
    meaning: An AMBER Alert. Police normally start one under their own state's AMBER plan, which its state patrol manages.
    cite: AMBER, Child Abduction Plan, Endangered Missing Persons Advisory
  CDW: {}
  CEM: {}
  CFA: {}
  CFW: {}
  DMO: {}
  DSW: {}
  EAT: {}
  EQW: {}
  EVI: {}
  FFA: {}
  FFS: {}
  FFW: {}
  FLA: {}
  FLS: {}
  FLW: {}
  FRW: {}
  HLS: {}
  HMW: {}
  HUA: {}
  HUW: {}
  HWA: {}
  HWW: {}
  LAE: {}
  LEW: {}
  NIC: {}
  NMN: {}
  NPT: {}
  NUW: {}
  RHW: {}
  SMW: {}
  SPW: {}
  SVA: {}
  SVR: {}
  SVS: {}
  TOA: {}
  TOE: {}
  TOR: {}
  TRA: {}
  TRW: {}
  TSA: {}
  TSW: {}
  VOW: {}
  WSA: {}
  WSW: {}
originators:
  CIV: Spokane County Sheriff's Dispatch, the Washington and Idaho emergency agencies, and the other counties
  WXR: National Weather Service, Spokane
  EAS: KXLY-AM and KXLY-FM
discretion: {cite: Preface; Introduction; Annex B}
cite: Annex B; Annex C, which is taken from Tab 17 of the Washington State EAS Plan
note: >-
  Carrying an alert is voluntary unless it is a national one. The plan does not say which of the listed codes a station
  should relay, or how soon.
