# yaml-language-server: $schema=../../schema/sources.schema.json
cite: Monitoring Assignments, tuning table
note: The tuning table places each station in an operational area. It gives no city or county of license.

sources:
  # Where alerts enter
  fema:
    service: feed
    name: FEMA's link to the Primary Entry Point
    operator: Federal Emergency Management Agency
    origin_of: [national]
    carries: [national]
    cite: National Level Activation; Monitoring Assignments
  npr-squawk:
    service: feed
    name: NPR squawk channel
    operator: National Public Radio
    medium: satellite
    origin_of: [national]
    carries: [national]
    cite: National Level Activation; Monitoring Assignments; Annex F
    note: Also called the NPR cue channel.
  xm-radio:
    service: feed
    name: XM Radio
    medium: satellite
    origin_of: [national]
    carries: [national]
    cite: National Level Activation; Monitoring Assignments
  ipaws:
    service: cap
    name: FEMA IPAWS-OPEN
    operator: Federal Emergency Management Agency
    url: www.fema.gov/apps
    origin_of: [state, local]
    cite: "Monitoring Assignments; Monitoring Categories: State; Monitoring Categories: Local"
    note: >-
      The first choice for state alerts, and the route that local alert originators use. The address is as printed,
      and is an open question: confirm it with your equipment's maker.
  state-eoc:
    service: agency
    name: State Emergency Operations Center (DPSHSEM)
    operator: Minnesota Department of Public Safety, Homeland Security and Emergency Management
    medium: leased line
    origin_of: [state]
    originator: CIV
    sender_id: MN-DPSHSEM
    sends: [NUW, RMT, RWT]
    cite: "Monitoring Categories: State; Header Codes (d); Statewide Activation; Statewide Distribution; Annex A"
    note: Sends by CAP through IPAWS first. The leased lines are the second, legacy route.
  bca:
    service: agency
    name: Bureau of Criminal Apprehension (BCA)
    operator: Minnesota Department of Public Safety
    medium: leased line
    origin_of: [state]
    originator: CIV
    sender_id: MN-BCA
    sends: [BLU, CAE, NUW, RMT, RWT]
    cite: "Monitoring Categories: State; Header Codes (d); Statewide Activation; Statewide Distribution; Annex A"
    note: >-
      Sends by CAP through IPAWS first. The leased lines are the second, legacy route. It sends NUW only when DPSHSEM
      cannot.

  # The Primary Entry Point
  WCCO-AM:
    service: am
    frequency: 830
    areas: [central]
    roles: [PEP, SP]
    cite: "Monitoring Assignments; Monitoring Categories: State"

  # The state relay and its stations
  state-relay:
    service: feed
    name: Minnesota state relay
    operator: Minnesota Public Radio
    medium: satellite
    cite: "Monitoring Assignments; Monitoring Categories: State; Annex C"
    note: Fed from the Minnesota Public Radio satellite uplink. It passes on every state message in legacy format.
  KQMN-FM:
    service: fm
    frequency: 91.5
    areas: [northwest]
    roles: [SR]
  KNTN-FM:
    service: fm
    frequency: 102.7
    areas: [northwest]
    roles: [SR]
  KNBJ-FM:
    service: fm
    frequency: 91.3
    areas: [northwest]
    roles: [SR]
  KCRB-FM:
    service: fm
    frequency: 88.5
    areas: [northwest]
    roles: [SR]
  KCCD-FM:
    service: fm
    frequency: 90.3
    areas: [northwest]
    roles: [SR]
  KCCM-FM:
    service: fm
    frequency: 91.1
    areas: [northwest]
    roles: [SR]
  KNWF-FM:
    service: fm
    frequency: 91.5
    areas: [northwest]
    roles: [SR]
  KCMF-FM:
    service: fm
    frequency: 89.7
    areas: [northwest]
    roles: [SR]
  KRXW-FM:
    service: fm
    frequency: 103.5
    areas: [northwest]
    roles: [SR]
  KBPN-FM:
    service: fm
    frequency: 88.3
    areas: [northeast]
    roles: [SR]
  KBPR-FM:
    service: fm
    frequency: 90.7
    areas: [northeast]
    roles: [SR]
  WIRR-FM:
    service: fm
    frequency: 90.9
    areas: [northeast]
    roles: [SR]
  WIRN-FM:
    service: fm
    frequency: 92.5
    areas: [northeast]
    roles: [SR]
  WSCN-FM:
    service: fm
    frequency: 100.5
    areas: [northeast]
    roles: [SR]
  WSCD-FM:
    service: fm
    frequency: 92.9
    areas: [northeast]
    roles: [SR]
  WIRC-FM:
    service: fm
    frequency: 89.3
    areas: [northeast]
    roles: [SR]
  WLSN-FM:
    service: fm
    frequency: 89.7
    areas: [northeast]
    roles: [SR]
  WMLS-FM:
    service: fm
    frequency: 88.7
    areas: [northeast]
    roles: [SR]
  KTIF-FM:
    service: fm
    frequency: 88.3
    areas: [northeast]
    roles: [SR]
  KGRP-FM:
    service: fm
    frequency: 89.7
    areas: [northeast]
    roles: [SR]
  WINH-FM:
    service: fm
    frequency: 91.9
    areas: [northeast]
    roles: [SR]
  WGRH-FM:
    service: fm
    frequency: 88.5
    areas: [northeast]
    roles: [SR]
  KNOW-FM:
    service: fm
    frequency: 91.1
    areas: [central]
    roles: [SR]
  KSJN-FM:
    service: fm
    frequency: 99.5
    areas: [central]
    roles: [SR]
  KNGA-FM:
    service: fm
    frequency: 90.5
    areas: [central]
    roles: [SR]
  KGAC-FM:
    service: fm
    frequency: 91.5
    areas: [central]
    roles: [SR]
  KNSR-FM:
    service: fm
    frequency: 88.9
    areas: [central]
    roles: [SR]
  KSJR-FM:
    service: fm
    frequency: 90.1
    areas: [central]
    roles: [SR]
  KNSE-FM:
    service: fm
    frequency: 90.1
    areas: [central, southeast]
    roles: [SR]
  KNCM-FM:
    service: fm
    frequency: 91.3
    areas: [central]
    roles: [SR]
  KRSU-FM:
    service: fm
    frequency: 88.5
    areas: [central]
    roles: [SR]
  KNSW-FM:
    service: fm
    frequency: 91.7
    areas: [southwest]
    roles: [SR]
  KRSW-FM:
    service: fm
    frequency: 89.3
    areas: [southwest]
    roles: [SR]
  KZSE-FM:
    service: fm
    frequency: 91.7
    areas: [southeast]
    roles: [SR]
  KLSE-FM:
    service: fm
    frequency: 90.7
    areas: [southeast]
    roles: [SR]
  KXLC-FM:
    service: fm
    frequency: 91.1
    areas: [southeast]
    roles: [SR]

  # Minnesota Public Television Association (MPTA) stations, which pass on only EAN and NPT
  KAWE-TV:
    service: tv
    channel: 9
    areas: [northwest]
    carries: [national]
  KFME-TV:
    service: tv
    channel: 13
    areas: [northwest]
    carries: [national]
  WDSE-TV:
    service: tv
    channel: 8
    areas: [northeast]
    carries: [national]
  WRPT-TV:
    service: tv
    channel: 31
    areas: [northeast]
    carries: [national]
  KTCA-TV:
    service: tv
    channel: 2
    areas: [central]
    carries: [national]
  KWCM-TV:
    service: tv
    channel: 10
    areas: [central]
    carries: [national]
  KSMN-TV:
    service: tv
    channel: 20
    areas: [southwest]
    carries: [national]
  KSMQ-TV:
    service: tv
    channel: 15
    areas: [southeast]
    carries: [national]

  # NOAA Weather Radio
  WXM99:
    service: nwr
    frequency: 162.425
    areas: [northwest]
  WXM64:
    service: nwr
    frequency: 162.400
    areas: [northwest]
  WXK42:
    service: nwr
    frequency: 162.475
    areas: [northwest]
  WNG680:
    service: nwr
    frequency: 162.500
    areas: [northwest]
  WWF83:
    service: nwr
    frequency: 162.475
    areas: [northwest]
  WNG707:
    service: nwr
    frequency: 162.400
    areas: [northwest]
  WNG583:
    service: nwr
    frequency: 162.525
    areas: [northwest]
  WWG98:
    service: nwr
    frequency: 162.475
    areas: [northwest]
  WXM38:
    service: nwr
    frequency: 162.400
    areas: [northwest]
  WWF45:
    service: nwr
    frequency: 162.450
    areas: [northwest]
  WXK43:
    service: nwr
    frequency: 162.550
    areas: [northwest]
  WNG610:
    service: nwr
    frequency: 162.450
    areas: [northwest]
  KZZ84:
    service: nwr
    frequency: 162.450
    areas: [northeast]
  KZZ29:
    service: nwr
    frequency: 162.400
    areas: [northeast]
  KIG64:
    service: nwr
    frequency: 162.550
    areas: [northeast]
  KZZ44:
    service: nwr
    frequency: 162.450
    areas: [northeast]
  KXI44:
    service: nwr
    frequency: 162.500
    areas: [northeast]
  WNG630:
    service: nwr
    frequency: 162.425
    areas: [northeast]
  KXI43:
    service: nwr
    frequency: 162.450
    areas: [northeast]
  KXI45:
    service: nwr
    frequency: 162.525
    areas: [northeast]
  WXK45:
    service: nwr
    frequency: 162.550
    areas: [northeast]
  WXJ64:
    service: nwr
    frequency: 162.550
    areas: [northeast]
  WNG678:
    service: nwr
    frequency: 162.425
    areas: [northeast]
  KZZ79:
    service: nwr
    frequency: 162.475
    areas: [northeast]
  KZZ45:
    service: nwr
    frequency: 162.475
    areas: [northeast]
  KXI32:
    service: nwr
    frequency: 162.550
    areas: [central]
  WNG676:
    service: nwr
    frequency: 162.500
    areas: [central]
  KJY63:
    service: nwr
    frequency: 162.500
    areas: [central]
  WNG673:
    service: nwr
    frequency: 162.525
    areas: [central]
  WXK40:
    service: nwr
    frequency: 162.400
    areas: [central]
  KEC65:
    service: nwr
    frequency: 162.550
    areas: [central]
  KXI39:
    service: nwr
    frequency: 162.525
    areas: [central]
  WNG685:
    service: nwr
    frequency: 162.425
    areas: [central]
  WNG711:
    service: nwr
    frequency: 162.400
    areas: [central]
  WXM41:
    service: nwr
    frequency: 162.425
    areas: [central, southwest]
  KXI68:
    service: nwr
    frequency: 162.450
    areas: [central, southeast]
  WXL65:
    service: nwr
    frequency: 162.400
    areas: [central]
  WXK44:
    service: nwr
    frequency: 162.475
    areas: [central]
  WNG702:
    service: nwr
    frequency: 162.425
    areas: [southwest]
  KXI31:
    service: nwr
    frequency: 162.450
    areas: [southwest]
  KZZ80:
    service: nwr
    frequency: 162.550
    areas: [southwest]
  WNG688:
    service: nwr
    frequency: 162.475
    areas: [southwest]
  KXI50:
    service: nwr
    frequency: 162.500
    areas: [southwest]
  WXM28:
    service: nwr
    frequency: 162.400
    areas: [southwest]
  KXI60:
    service: nwr
    frequency: 162.525
    areas: [southeast]
  WXJ86:
    service: nwr
    frequency: 162.550
    areas: [southeast]
  WXK41:
    service: nwr
    frequency: 162.475
    areas: [southeast]
