# yaml-language-server: $schema=../../schema/events.schema.json
cite: Sections V, VI, VIII and IX; Appendices H and K-1
note: >-
  Priority 1 is at once or within 60 seconds, 2 within 5 minutes, 3 within 15 and 4 within 60. State Relays are strongly
  urged to pass on every alert and test at once, and within 15 minutes at most.

originators:
  EAS: A broadcast station or cable system
  CIV: A civil authority
  WXR: The National Weather Service
  PEP: The federal government, for national alerts and tests only

priorities:
  - National messages (EAN and NPT), which interrupt any other
  - Local area messages
  - State messages
  - National Information Center messages

events:
  # National codes, for the federal government alone
  EAN:
    action: relay
    within: 0s
    obligation: required
    cite: Section VIII.A, Table 2; Section VIII.D
    note: The President's alert. Carry it live or as soon as it arrives.
  NPT:
    action: relay
    within: 0s
    obligation: required
    cite: Section VIII.A, Table 2; Section VIII.D
    note: A test of the national sources. It interrupts any other message.
  NIC:
    action: relay
    within: 0s
    obligation: required
    cite: Section VIII.A, Table 2; Section VIII.D
    note: Federal information, last in precedence. An LP that cannot air it live records it and airs it when it can.
  EAT:
    action: relay
    within: 0s
    obligation: required
    cite: Section X.A.3
    note: Named only in the advice on automatic operation, and in none of the tables of codes.

  # Codes reserved for the State
  CAE:
    action: relay
    within: 15m
    primary_within: 15m
    role_within: {SP: 0s}
    obligation: required
    level: state
    issued_by: [The State of Michigan]
    priority: "3"
    cite: Sections V, VI.B and IX.A.2; Section VIII.B, Table 3
    meaning: An AMBER Alert, for an abducted child up to age 17 whose life or safety is in serious danger.
  CEM:
    action: relay
    within: 60s
    primary_within: 60s
    role_within: {SP: 0s}
    obligation: required
    level: state
    issued_by: [The State of Michigan]
    priority: "1"
    cite: Sections V, VI.B and IX.A.2; Section VIII.B, Table 3
    meaning: >-
      The Governor's message, or a representative's, on a grave and widespread threat, present or imminent. It may
      announce martial law, a curfew or a disaster across much of the state.

  # Local codes. The State may send the civil ones too (Sections VI.B, VIII.B and IX.A.2).
  ADR:
    action: log
    originators: [EAS, CIV, WXR]
    cite: Section VIII.C, Table 4
    meaning: Not an emergency. News of an event under way or ended, of preparation or recovery, or of EAS business.
  BZW:
    action: relay
    within: 15m
    primary_within: 15m
    obligation: voluntary
    primary_obligation: required
    originators: [WXR]
    priority: "3"
    cite: Section VIII.C, Table 4
    meaning: Heavy snow, strong wind and poor visibility, present or imminent, without the ice of a winter storm.
  CDW:
    action: relay
    within: 60s
    primary_within: 60s
    obligation: voluntary
    primary_obligation: required
    originators: [CIV]
    from_state: {obligation: required, role_within: {SP: 0s}}
    priority: "1"
    cite: Section VIII.C, Table 4
    meaning: >-
      A terrorist or military danger to many civilians, such as an attack or tainted water, usually with steps to
      take.
  CFW:
    action: relay
    within: 15m
    primary_within: 15m
    obligation: voluntary
    local_plan: true
    originators: [WXR]
    priority: "3 (L)"
    cite: Section VIII.C, Table 4
    meaning: Rising lake or other coastal water is flooding the shore, or is about to.
  DMO:
    action: ignore
    originators: [EAS, CIV]
    cite: Section VIII.C, Table 4
    meaning: For training and equipment checks. Neither aired nor logged.
  EVI:
    action: relay
    within: 60s
    primary_within: 60s
    obligation: voluntary
    primary_obligation: required
    originators: [CIV]
    from_state: {obligation: required, role_within: {SP: 0s}}
    priority: "1"
    cite: Section VIII.C, Table 4
    meaning: People are advised or ordered to leave at once, as after a release of explosive gas.
  FFW:
    action: relay
    within: 15m
    primary_within: 15m
    obligation: voluntary
    local_plan: true
    originators: [WXR]
    priority: "3 (L)"
    cite: Section VIII.C, Table 4
    meaning: Sudden flooding from intense rain or a quick thaw, present or imminent.
  FRW:
    action: relay
    within: 5m
    primary_within: 5m
    obligation: voluntary
    primary_obligation: required
    originators: [CIV, WXR]
    from_state: {obligation: required, role_within: {SP: 0s}}
    priority: "2"
    cite: Section VIII.C, Table 4
    meaning: A wildfire or building fire is spreading toward a large populated area.
  HMW:
    action: relay
    within: 60s
    primary_within: 60s
    obligation: voluntary
    primary_obligation: required
    originators: [CIV]
    from_state: {obligation: required, role_within: {SP: 0s}}
    priority: "1"
    cite: Section VIII.C, Table 4
    meaning: A harmful substance that is not radioactive, such as a chemical or acid, has escaped in a given area.
  LAE:
    action: relay
    within: 15m
    primary_within: 15m
    obligation: voluntary
    primary_obligation: required
    originators: [CIV]
    from_state: {obligation: required, role_within: {SP: 0s}}
    priority: "3"
    cite: Section VIII.C, Table 4
    meaning: A serious local risk to health or safety, such as a major utility failure or roads closed to responders.
  LEW:
    action: relay
    within: 60s
    primary_within: 60s
    obligation: voluntary
    primary_obligation: required
    originators: [CIV]
    from_state: {obligation: required, role_within: {SP: 0s}}
    priority: "1"
    cite: Section VIII.C, Table 4
    meaning: >-
      A terror threat, a suspect at large after an officer is hurt or killed, or another crime. Police may close
      routes and places, clear an area and make arrests.
  NUW:
    action: relay
    within: 60s
    primary_within: 60s
    obligation: voluntary
    local_plan: true
    originators: [CIV]
    from_state: {obligation: required, role_within: {SP: 0s}}
    priority: "1 (L)"
    cite: Section VIII.C, Table 4
    meaning: >-
      A General Emergency, as the Nuclear Regulatory Commission classes it, usually within 10 miles of the plant. A
      Site Area Emergency stays on the site. Officials may advise evacuation or treatment.
  RHW:
    action: relay
    within: 60s
    primary_within: 60s
    obligation: voluntary
    primary_obligation: required
    originators: [CIV]
    from_state: {obligation: required, role_within: {SP: 0s}}
    priority: "1"
    cite: Section VIII.C, Table 4
    meaning: Radioactive material has been lost, stolen, found or released, as in a transport accident.
  RMT:
    action: relay
    within: 60m
    primary_within: 15m
    obligation: required
    originators: [EAS, CIV]
    priority: 3 for Local Primary stations, 4 for others
    cite: Section VIII.C, Table 4
    note: Sent by LP stations and the State Primary on a schedule fixed in advance.
  RWT:
    action: log
    originators: [EAS, CIV, WXR]
    cite: Section VIII.C, Table 4
    note: Every station and cable system sends its own, and logs those that it receives.
  SPW:
    action: relay
    within: 5m
    primary_within: 5m
    obligation: voluntary
    primary_obligation: required
    originators: [CIV]
    from_state: {obligation: required, role_within: {SP: 0s}}
    priority: "2"
    cite: Section VIII.C, Table 4
    meaning: People should go indoors, shut doors and windows, stop outside ventilation and tune in.
  SVR:
    action: relay
    within: 5m
    primary_within: 5m
    obligation: voluntary
    primary_obligation: required
    originators: [WXR]
    priority: "2"
    cite: Section VIII.C, Table 4
    meaning: A dangerous thunderstorm is close, and may bring lightning, hail, heavy rain and wind above 58 mph.
  TOE:
    action: relay
    within: 5m
    primary_within: 5m
    obligation: voluntary
    primary_obligation: required
    originators: [CIV]
    from_state: {obligation: required, role_within: {SP: 0s}}
    priority: "2"
    cite: Section VIII.C, Table 4
    meaning: 911 service is out in an area or exchange. Officials may give other numbers to call.
  TOR:
    action: relay
    within: 60s
    primary_within: 60s
    obligation: voluntary
    primary_obligation: required
    originators: [WXR]
    priority: "1"
    cite: Section VIII.C, Table 4
    meaning: A tornado is very likely, and soon.

  # Listed among the federal codes, with no policy of their own
  AVA: {cite: Appendix H}
  AVW: {cite: Appendix H}
  CFA: {cite: Appendix H}
  DSW: {cite: Appendix H}
  EQW: {cite: Appendix H}
  FFA: {cite: Appendix H}
  FFS: {cite: Appendix H}
  FLA: {cite: Appendix H}
  FLS: {cite: Appendix H}
  FLW: {cite: Appendix H}
  HLS: {cite: Appendix H}
  HUA: {cite: Appendix H}
  HUW: {cite: Appendix H}
  HWA: {cite: Appendix H}
  HWW: {cite: Appendix H}
  NMN: {cite: Appendix H}
  SMW: {cite: Appendix H}
  SPS: {cite: Appendix H}
  SVA: {cite: Appendix H}
  SVS: {cite: Appendix H}
  TOA: {cite: Appendix H}
  TRA: {cite: Appendix H}
  TRW: {cite: Appendix H}
  TSA: {cite: Appendix H}
  TSW: {cite: Appendix H}
  VOW: {cite: Appendix H}
  WSA: {cite: Appendix H}
  WSW: {cite: Appendix H}
