# yaml-language-server: $schema=../../schema/errata.schema.json
errata:
  wlw-frequency:
    cite: Annex E, Northeast
    printed: WLW (AM), 600 kHz
    used: 700 kHz
    why: Every other row that names WLW gives 700 kHz, as do the FCC's records.
    about: [WOWO-AM, WAJI-FM]
    caught_by: format
    uncaught_because: An assignment names only the station. Its frequency is written once, so no row can differ.
  wmgi-frequency:
    cite: Annex C, LP-2 list
    printed: WMGI-FM, 100.5 MHz
    used: 100.7 MHz
    why: Annex E gives 100.7 MHz, as do the FCC's records.
    about: [WMGI-FM]
    caught_by: reader
    uncaught_because: 100.5 MHz is a lawful FM channel, and the check holds no table of licenses.
  wxrd-call-sign:
    cite: Annex C, LP-2 list
    printed: WXR(AM), Crown Point, 103.9 MHz
    used: WXRD-FM
    why: 103.9 MHz is in the FM band. Annex E has WXRD (FM), which the FCC licenses to Crown Point on that frequency.
    about: [WXRD-FM]
    caught_by: frequency
  wsbt-unit:
    cite: Annex E, South Bend, last row
    printed: WSBT(AM), 960, MHz
    used: 960 kHz
    why: WSBT is an AM station. Annex C and the row above both give kHz.
    about: [WSBT-AM]
    caught_by: format
    uncaught_because: A frequency is written with no unit. The unit follows from the service.
  wfbq-unit:
    cite: Tests
    printed: WFBQ 94.7 mHz
    used: 94.7 MHz
    why: mHz means millihertz. The rest of the plan gives megahertz.
    caught_by: format
    uncaught_because: A frequency is written with no unit. The unit follows from the service.
  wwwy-city:
    cite: Annex C, LP-1 list
    printed: South Central, as the city of WWWY(FM)
    used: North Vernon
    why: South Central is one of its areas. Annex E and the FCC's records put it in North Vernon.
    about: [WWWY-FM]
    caught_by: reader
    uncaught_because: A city is free text.
  civil-danger-code:
    cite: Annex I
    printed: Civil Danger Emergency, CDE
    used: Civil Danger Warning, CDW
    why: 47 CFR 11.31(e) has no CDE. Its one code for civil danger is CDW, which Annex I does not otherwise list.
    about: [CDW]
    caught_by: event-unknown
  flash-flood-statement-code:
    cite: Annex I
    printed: Flash Flood Statement, FLS
    used: FFS
    why: 47 CFR 11.31(e) gives FFS. FLS is the Flood Statement, and Annex I lists it as that three rows later.
    about: [FFS, FLS]
    caught_by: duplicate-key
  slipped-event-names:
    cite: Annex I, last seven rows
    printed: >-
      Civil Emergency, CEM; Message Practice/ Demo Warning, DMO; Administrative, ADR; Message Extreme, EWW; Wind
      Warning, SSA; Storm Surge Watch, SSW; Storm Surge Warning, with no code
    used: >-
      Civil Emergency Message, CEM; Practice/Demo Warning, DMO; Administrative Message, ADR; Extreme Wind Warning, EWW;
      Storm Surge Watch, SSA; Storm Surge Warning, SSW
    why: Six names are broken across seven rows. Put back together, they match the six codes as in 47 CFR 11.31(e).
    about: [EWW, SSA, SSW]
    caught_by: format
    uncaught_because: A plan lists only the codes. Their names come from the federal table.
  child-abduction-name:
    cite: Annex H; Annex I
    printed: Child Abduction Event
    used: Child Abduction Emergency
    why: That is the name of CAE in 47 CFR 11.31(e).
    about: [CAE]
    caught_by: format
    uncaught_because: A plan lists only the codes. Their names come from the federal table.
  ean-originator:
    cite: Annex I, originator codes
    printed: Emergency Action Notification Network, EAN
    used: Only PEP, WXR, CIV and EAS
    why: 47 CFR 11.31(d) has those four originators. EAN ceased to be one in 2002, and is only an event code.
    about: [EAN]
    caught_by: originator-unknown
  statute-section:
    cite: Authority
    printed: 47 U.S.C. 524(g)
    used: 47 U.S.C. 544(g)
    why: The list follows the authority citation of 47 CFR Part 11, which has 544(g) in this place.
    caught_by: reader
    uncaught_because: A legal citation is free text.
  assignments-annex:
    cite: Definitions, on delivery of legacy messages
    printed: Appendix A, as the place of the monitoring assignments
    used: Annex E
    why: The plan has no Appendix A, and Annex A lists officials. The assignments are in Annex E.
    caught_by: reader
    uncaught_because: It is a cross-reference in prose.
  eoc-agency:
    cite: Communications, C
    printed: IHHS EOC
    used: IDHS EOC, the state's Emergency Operations Center
    why: IHHS appears nowhere else. The plan's agency is the Indiana Department of Homeland Security, or IDHS.
    caught_by: reader
    uncaught_because: It is a name in prose.

questions:
  richmond-rows:
    question: >-
      Do WQLK-FM and WFMG-FM monitor WMDH-FM and WLW-AM, or WFMG-FM and WMDH-FM? Annex E gives the two stations both
      assignments.
    cite: Annex E, Richmond
    readings:
      - Both follow the first row, WMDH-FM and WLW-AM. It includes a Primary Entry Point and suits either station.
      - WQLK-FM follows the second row, WFMG-FM and WMDH-FM. WFMG-FM cannot, as it would monitor itself.
      - The second row is meant for WFMG-FM and should start with WQLK-FM. Most areas' LP-2 monitors the LP-1.
    used: WMDH-FM and WLW-AM, the first row, for both stations.
    about: [WQLK-FM, WFMG-FM]
    affects: assignment
  wthi-monitors-itself:
    question: WTHI-FM is assigned its own signal as its first source. What should that source be?
    cite: Annex E, Terre Haute
    readings:
      - None. WTTS-FM and WLW-AM already make two sources.
      - WFBQ-FM, the State Primary, which WMGI-FM in the same city monitors.
    used: The row as printed.
    about: [WTHI-FM]
    affects: assignment
  wzdm-monitors-itself:
    question: WZDM-FM shares a row with WWBL-FM, and so is assigned its own signal. What should its second source be?
    cite: Annex E, Vincennes
    readings:
      - None. WTHI-FM and WSM-AM already make two sources.
      - WWBL-FM, so that the two primaries monitor each other.
    used: The row as printed.
    about: [WZDM-FM]
    affects: assignment
  third-sources:
    question: >-
      Is the third source required or optional? Annex E gives one to the Evansville area (NOAA Weather Radio), to
      WTHI-FM (WLW-AM), and to WWBL-FM and WZDM-FM (WSM-AM).
    cite: Definitions; Annex E, Evansville, Terre Haute and Vincennes
    readings:
      - Required. Annex E prints it as an assignment like the first two, and WTHI-FM and WZDM-FM need it to have two.
      - Optional. The Definitions speak of two mandated sources, with the others optional.
    used: Required, except for WWVR-FM, which is printed as an alternative to WMGI-FM.
    about: [evansville, WTHI-FM, WWBL-FM, WZDM-FM]
    affects: assignment
  gibson-area:
    question: Does Gibson County belong to South Central? It touches no other county of that area.
    cite: Annex G
    readings:
      - South Central, as printed. Its sources are then far away, in North Vernon and Louisville.
      - Evansville, whose Posey, Vanderburgh and Warrick counties it borders.
      - Vincennes, whose Knox and Pike counties it borders.
    used: South Central.
    about: ["018051"]
    affects: assignment
  north-vernon-primaries:
    question: Are WINN-FM and WNVI-AM still LP-1 stations, and if so, for which area?
    cite: Annex C, LP-1 list; Annex E, South Central and Southeast
    readings:
      - Yes, as Annex C lists them. But it puts WINN-FM on 106.1 MHz in North Vernon, which is WWWY-FM's place.
      - >-
        No, the entries are left over. Annex E names only WWWY-FM. The FCC's records of 2025 and 2026 have WINN on
        104.9 MHz in Columbus, and WJCP on 1460 kHz in North Vernon.
    used: Both as Annex C prints them, in Southeast, the area of North Vernon's county.
    about: [WINN-FM, WNVI-AM]
  wndv-am:
    question: Is WNDV-AM still an LP-2? Annex C lists it, but Annex E does not.
    cite: Annex C, LP-2 list; Annex E, South Bend
    readings:
      - Yes, as Annex C lists it.
      - No. Annex E names only WNDV-FM, and the FCC's records of 2026 have no AM station with these call letters.
    used: LP-2 on 1490 kHz, as printed.
    about: [WNDV-AM]
  northwest-roles:
    question: >-
      Which Northwest stations are LP-1 and which LP-2, and should the area monitor two of them? Its second source is
      NOAA Weather Radio, which leaves the national alert one path over the air.
    cite: Annex C; Annex E, Northwest; Communications, D
    readings:
      - As Annex C has it, WLJE-FM is both, and WAKE-AM, WXRD-FM and WZVN-FM are LP-2.
      - >-
        WLJE-FM and WAKE-AM are LP-1, since Annex E offers either as the first source. Its second source is NOAA Weather
        Radio, though the plan elsewhere tells stations to monitor an LP-1 and an LP-2. Nobody monitors WXRD-FM or
        WZVN-FM.
    used: The roles of Annex C and the assignment of Annex E.
    about: [northwest]
    affects: assignment
  wmdh-role:
    question: Should WMDH-FM be a State Relay? Both Richmond primaries monitor it, yet Annex C does not list it.
    cite: Annex C; Annex E, Richmond and Central
    used: No role. As a Henry County station it monitors WFMS-FM and WFBQ-FM.
    about: [WMDH-FM]
  central-county-rule:
    question: >-
      Do Marion County stations monitor WFMS-FM and WFBQ-FM, as five other Central counties do? In our copy the word
      "Indianapolis" stands in that list of counties.
    cite: Annex E, Central
    readings:
      - No. It is not a county, and the row's second source lacks just that word, so it is the next column's.
      - Yes, and it stands for Marion County.
    used: They do not. Marion County follows the rest of the Central area, with WFNI-AM and WFMS-FM.
    about: ["018097"]
    affects: assignment
  wwvr-moved:
    question: Is WWVR-FM still on 105.5 MHz in Terre Haute? The FCC's records of 2025 have it on 98.5 MHz.
    cite: Annex C; Annex E, Terre Haute
    readings:
      - 105.5 MHz in Terre Haute, as printed.
      - 98.5 MHz in Paris, Illinois, as in the FCC's records of 2025.
    used: As printed.
    about: [WWVR-FM]
    affects: frequency
  wgcl-call-sign:
    question: Does WGCL-AM still use this call sign? The FCC's records of 2026 have no AM station by that name.
    cite: Annex E, Bloomington
    used: As printed.
    about: [WGCL-AM]
  cities-of-license:
    question: >-
      Should WTTS-FM, WFMS-FM and WKDQ-FM count as stations of Trafalgar, Fishers and Henderson, Kentucky, where the
      FCC licenses them? That would change their counties.
    cite: Annex C; Annex E
    readings:
      - WTTS-FM in Bloomington, WFMS-FM in Indianapolis and WKDQ-FM in Evansville, as printed.
      - Trafalgar, Fishers and Henderson, Kentucky, in that order, as in the FCC's records of 2025.
    used: The printed cities, and their counties.
    about: [WTTS-FM, WFMS-FM, WKDQ-FM]
  amber-deadline:
    question: Is 15 minutes the longest that an AMBER Alert may be held? Annex H calls it a minimum.
    cite: Annex H
    readings:
      - At most 15 minutes. The passage is about getting the alert out as fast as possible.
      - At least 15 minutes, since the word printed is "minimum".
    used: Within 15 minutes.
    about: [CAE]
  amber-termination:
    question: Does the early end of an AMBER Alert go out over EAS? Annex H answers twice, and differently.
    cite: Annex H
    readings:
      - Yes. The first answer lists a CAE message among the ways that stations are told.
      - No. The second names only a mass e-mail and removal from the website, and an alert is said to use EAS only once.
    used: Both are given. Either way, stations wait for word from the State Police.
    about: [CAE]
  weather-wire-twice:
    question: NOAA Weather Wire is named twice among the sources that need no authentication. Is one Weather Radio?
    cite: Annex B
    readings:
      - Yes. The plan elsewhere pairs the two, and sends warnings to the State Primary by Weather Radio.
      - No, the name is only repeated.
    used: Weather Wire alone, as printed.
  state-police-phone:
    question: Is the exchange of the State Police Superintendent's telephone number 323 or 232?
    cite: Annex A
    readings:
      - 323, as printed.
      - 232, like the three other state offices in Annex A.
    used: Neither. The number may be a direct line, so it is left out.
  state-agency-name:
    question: Are the Office of Emergency Services and the State Emergency Management Agency the same body as IDHS?
    cite: General Procedures, E; Communications, A; Annex A; Approvals and Concurrences
    readings:
      - Yes. One official heads the Agency in Annex A and signs for the Department of Homeland Security.
      - No, they are separate offices, as their names suggest.
    used: Each name where it is printed.
  county-portal:
    question: Whose portal sends a county's CAP message? The text reads "county EMA of IDHS portal".
    cite: General Procedures, F
    readings:
      - The county emergency management agency's or the Department of Homeland Security's, reading "or" for "of".
      - One portal at the Department, which the county agencies use.
    used: Both bodies are named, with no choice between the readings.
  relay-network-annex:
    question: Is the State Relay Network Annex C or Annex E? The section on activation says E, but C has that title.
    cite: Activation
    readings:
      - Annex E, as printed. It says what each LP and SR station monitors.
      - Annex C, which has that title.
    used: Annex C for roles and Annex E for assignments.
  plan-date:
    question: When did this version take effect?
    cite: Title page; Approvals and Concurrences; Multilingual Alerting Appendix
    readings:
      - September 2012, the revision on the title page.
      - July 17, 2017, the date of the last signature.
      - May 2, 2018, the date of the appendix.
    used: May 2, 2018.

gaps:
  state-primary-sources:
    missing: What WFBQ-FM, the State Primary, monitors.
    cite: Annex E
    about: [WFBQ-FM]
    affects: assignment
  primaries-without-rows:
    missing: What WINN-FM, WNVI-AM, WNDV-AM and WWVR-FM monitor. Annex C gives each a role.
    cite: Annex E
    about: [WINN-FM, WNVI-AM, WNDV-AM, WWVR-FM]
    affects: assignment
  station-details:
    missing: The frequencies of WGCL-AM, WCSI-AM, WSHY-AM, WEEM-FM and WKPW-FM, and the cities of the three AM stations.
    cite: Annex E
    about: [WGCL-AM, WCSI-AM, WSHY-AM, WEEM-FM, WKPW-FM]
    affects: frequency
  weather-radio:
    missing: Which NOAA Weather Radio transmitter to monitor, and its frequency.
    cite: Annex E, Evansville and Northwest
    about: [nws]
    affects: frequency
  optional-sources:
    missing: The three optional sources that the text promises for each station. Annex E marks none as optional.
    cite: Definitions, on delivery of legacy messages
  stream-details:
    missing: The address of the IBA/EAS Stream, and what feeds it. The Indiana Broadcasters Association runs it.
    cite: Communications, D
    about: [iba-stream]
  test-schedule:
    missing: The dates, times and location codes of the monthly tests.
    cite: Tests
    about: [RMT]
  event-policy:
    missing: Which state, local and weather events to relay, and how soon. Only AMBER Alerts have guidance.
    cite: Annex I
  diagrams:
    missing: The two diagrams of distribution paths that the text announces. Our copy has neither.
    cite: Definitions, on delivery of legacy messages
  area-map:
    missing: The map of the areas, which our copy lacks. Annex G gives each county's area.
    cite: Annex F
  local-procedures:
    missing: Each local area's activation procedures, said to be attached as appendices. Our copy has none.
    cite: Introduction
  telephone-list:
    missing: The telephone list of stations and cable systems, said to be attached. Our copy has none.
    cite: Communications, A
  committee:
    missing: The committee's members and contact details, and how the plan is reviewed and amended.
    cite: Approvals and Concurrences
