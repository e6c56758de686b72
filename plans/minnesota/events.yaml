# yaml-language-server: $schema=../../schema/events.schema.json
cite: >-
  Header Codes (a) and (b); EAS Event Code programming recommendations; Statewide Activation; Monitoring Categories:
  State; Annex C, item 3
note: >-
  Only EAN, NPT, RMT and RWT are required. The other codes are recommended, and their relay is voluntary and has no
  deadline, but key stations pass on the State's alerts. Each is addressed to the local area unless its entry says
  otherwise.

originators:
  PEP: Federal authorities alone.
  CIV: State emergency management, the Department of Public Safety and every other civil authority.
  WXR: National Weather Service offices.
  EAS: EAS participants, on the rare occasion when one starts an alert together with emergency authorities.

priorities:
  - EAN and NPT, which interrupt any program
  - Every other EAS message, by the recommended priority of its event

events:
  # National codes
  EAN:
    action: relay
    within: 0s
    obligation: required
    originators: [PEP]
    priority: High
    wea: true
    note: Addressed to 000000. Air the live audio without a break until the end-of-message code arrives.
  NPT:
    action: relay
    within: 0s
    obligation: required
    originators: [PEP]
    priority: High
    wea: true
    note: Addressed to 000000.
  RMT:
    action: relay
    within: 60m
    obligation: required
    originators: [CIV]
    issued_by: [state-eoc, bca]
    priority: Low
    wea: true
    cite: EAS Event Code programming recommendations; Annex A
    note: Addressed to every county of the local area.
  RWT:
    action: log
    originators: [PEP, CIV, WXR]
    priority: Log Only
    wea: true
    note: Addressed to the county of the city of license.

  # State and local codes
  BLU:
    action: relay
    obligation: voluntary
    primary_obligation: required
    originators: [CIV]
    priority: High
    wea: true
    issued_by: [bca]
    level: state
    note: Addressed to the whole state.
  CAE:
    action: relay
    obligation: voluntary
    primary_obligation: required
    originators: [CIV]
    priority: High
    wea: true
    issued_by: [bca]
    level: state
    note: Addressed to the whole state.
  CDW:
    meaning: Danger to many civilians. It usually names the hazard and what to do about it.
    action: relay
    obligation: voluntary
    originators: [CIV]
    priority: High
    wea: true
  CEM:
    meaning: A significant threat to safety or property, under way or imminent. It is less specific than CDW.
    action: relay
    obligation: voluntary
    originators: [CIV]
    priority: Medium
    wea: true
  EVI:
    meaning: Evacuation at once, advised or ordered under state law or a local ordinance.
    action: relay
    obligation: voluntary
    originators: [CIV]
    priority: Medium
    wea: true
  NUW:
    meaning: A Site Area Emergency or General Emergency at a plant, as the Nuclear Regulatory Commission classes it.
    action: relay
    obligation: voluntary
    originators: [CIV]
    priority: High
    wea: true
    issued_by: [state-eoc, bca]
    only_in: ["027037", "027049", "055093", "027141", "027171"]
    cite: EAS Event Code programming recommendations, footnote 4; Statewide Distribution
    note: >-
      For participants that cover Dakota, Goodhue or Wisconsin's Pierce County (the Prairie Island plant), or Sherburne
      or Wright County (the Monticello plant). The BCA sends it only when DPSHSEM cannot.
  SPW:
    meaning: People should go indoors, shut doors and windows, stop heating and cooling, and turn on a radio or TV.
    action: relay
    obligation: voluntary
    originators: [CIV]
    priority: Medium
    wea: true

  # Weather Service codes
  FFW:
    action: relay
    obligation: voluntary
    originators: [WXR]
    priority: High
    wea: true
  SVR:
    action: relay
    obligation: voluntary
    originators: [WXR]
    priority: High
    note: The plan leaves its WEA cell blank.
  SMW:
    action: relay
    obligation: voluntary
    originators: [WXR]
    priority: High
    only_in: ["027031", "027075", "027137"]
    locations: ["091000"]
    cite: EAS Event Code programming recommendations, footnote 5
    note: >-
      Addressed to Lake Superior, for participants that cover a county on its shore. The plan names none; Minnesota's
      are Cook, Lake and St. Louis. The plan leaves its WEA cell blank.
  SQW:
    action: relay
    obligation: voluntary
    originators: [WXR]
    priority: High
    wea: true
  TOR:
    action: relay
    obligation: voluntary
    originators: [WXR]
    priority: High
    wea: true
