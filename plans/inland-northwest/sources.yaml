# yaml-language-server: $schema=../../schema/sources.schema.json
sources:
  # Local primaries
  KXLY-AM:
    service: am
    frequency: 920
    city: Spokane
    county: "053063"
    areas: [inland-northwest]
    roles: [LP-1]
    originator: EAS
    cite: Key EAS Sources; Annex B
    note: Shares the LP-1 role with KXLY-FM. Carries every warning code, and may send any event for all 22 counties.
  KXLY-FM:
    service: fm
    frequency: 99.9
    city: Spokane
    county: "053063"
    areas: [inland-northwest]
    roles: [LP-1]
    originator: EAS
    cite: Key EAS Sources; Annex B
    note: Shares the LP-1 role with KXLY-AM. Carries every warning code, and may send any event for all 22 counties.

  # Other stations, radio channels and Weather Radio
  KAYU-TV:
    service: tv
    incomplete: The plan names KAYU-TV only as a source for the LP-1, and does not say what it monitors.
    cite: Key EAS Sources
  washington-emergency-radio:
    service: feed
    name: Washington State emergency frequency
    medium: radio
    frequency: 155.475
    state: WA
    origin_of: [state]
    incomplete: The plan does not say what feeds this frequency, or whether it carries the national alert.
    cite: Key EAS Sources
  idaho-eoc-radio:
    service: feed
    name: Idaho State EOC radio
    medium: radio
    state: ID
    origin_of: [state]
    incomplete: The plan does not say what feeds this channel, or whether it carries the national alert.
    cite: Key EAS Sources
  nwr-spokane:
    service: nwr
    name: NOAA Weather Radio, Spokane
    frequency: "162.400"
    city: Spokane
    state: WA
    cite: Key EAS Sources
    note: The plan prints no call sign.
  nwr:
    service: nwr
    name: NOAA Weather Radio (transmitter not named)
    cite: Introduction
    note: Every broadcast station must monitor Weather Radio, but this plan does not say which transmitter.

  # Agencies
  spokane-dispatch:
    service: agency
    name: Spokane County Sheriff's Dispatch
    city: Spokane
    county: "053063"
    origin_of: [local]
    originator: CIV
    cite: Key EAS Sources; Annex B
    note: The main entry point for the area's alerts. May send any event for all 22 counties.
  nws-spokane:
    service: agency
    name: National Weather Service, Spokane
    medium: radio link to Spokane County Sheriff's Dispatch
    city: Spokane
    county: "053063"
    origin_of: [weather]
    originator: WXR
    cite: Key EAS Sources; Annex B
    note: May send any event for all 22 counties. Its alerts reach stations directly over Weather Radio.
  washington-emd:
    service: agency
    name: Washington State Emergency Management Division
    state: WA
    origin_of: [state, local]
    originator: CIV
    cite: Key EAS Sources; Activation Procedures; Annex B
    note: Backs up Spokane Dispatch and takes requests for statewide alerts. May send any event for all 22 counties.
  idaho-bhs:
    service: agency
    name: Idaho Bureau of Homeland Security
    state: ID
    origin_of: [state, local]
    originator: CIV
    cite: Key EAS Sources; Activation Procedures; Annex B
    note: Backs up Spokane Dispatch and takes requests for statewide alerts. May send any event for all 22 counties.
  montana-des:
    service: agency
    name: Montana Disaster and Emergency Services
    state: MT
    origin_of: [state, local]
    cite: Introduction; Key EAS Sources; Activation Procedures
    note: Backs up Spokane Dispatch and takes requests for statewide alerts. Annex B gives it no codes.
  county-agencies:
    service: agency
    name: County emergency managers and dispatch centers
    origin_of: [local]
    originator: CIV
    cite: Key EAS Sources; Annex B
    note: >-
      A county's operations or communications center, or a public safety official, may send any event for all 22
      counties. Annex B adds others in a Joint Information Center, without saying more.

  # CAP servers
  ipaws:
    service: cap
    name: FEMA IPAWS CAP server
    cite: Key EAS Sources; Annex D
  alertsense:
    service: cap
    name: AlertSense CAP server
    cite: Key EAS Sources; Annex D
note: >-
  A station's county is that of the city printed beside it. The area has no LP-2 in force: the entry for KXLY-TV is
  struck out. The full list of stations is in Tab 10 of the Washington State EAS Plan. That state alerts enter by the
  two states' radio channels is inferred from their names.
