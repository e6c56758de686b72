# yaml-language-server: $schema=../../schema/errata.schema.json
errata:
  monthly-test-location:
    cite: Annex A, Required Monthly Test
    printed: A relayed monthly test may differ from the one received in its location code.
    used: It differs only in its sender ID.
    why: >-
      Under 47 CFR 11.51(m), a station that relays the test changes the sender ID and nothing else. The plan's own
      Header Codes section has the originator set the locations, and each relaying encoder add its ID.
    about: [RMT]
    caught_by: reader
    uncaught_because: It is a sentence of procedure, and no key holds it.
  header-sender-length:
    cite: Header Codes, EAS Header Code Analysis and (d)
    printed: LLLLLLL, seven characters, and no dash after it
    used: LLLLLLLL, eight characters, and a closing dash
    why: The same section twice says that the ID has eight characters. 47 CFR 11.31(c) agrees, and shows the dash.
    caught_by: format
    uncaught_because: The header's layout is federal, so a plan has no key for it.
  weather-radio-tone-order:
    cite: Alerting Procedures, National Weather Service
    printed: The 1050 Hz tone comes before the header.
    used: The header comes before the tone.
    why: The plan's Header Codes section and 47 CFR 11.31(a) both put the header first and the attention signal next.
    caught_by: reader
    uncaught_because: It is a sentence of procedure, and no key holds it.
  svr-name:
    cite: Header Codes (b)
    printed: SVR Severe Weather
    used: Severe Thunderstorm Warning
    why: That is its name in the plan's own event table and in 47 CFR 11.31(e).
    about: [SVR]
    caught_by: format
    uncaught_because: A plan gives only the code. The name comes from the federal table.
  ean-name:
    cite: National Level Activation
    printed: Emergency Alert Notification
    used: Emergency Action Notification, the name that the plan uses elsewhere
    why: "The event table, Monitoring Categories: National and Annex F all have Action."
    caught_by: format
    uncaught_because: A plan gives only the code. The name comes from the federal table.
  fema-name:
    cite: Reason for an EAS Plan
    printed: Federal Emergency Management Association
    used: Federal Emergency Management Agency
    why: Annex F gives the agency's right name.
    caught_by: reader
    uncaught_because: An organization's name is free text.
  public-safety-name:
    cite: Annex F, DPSHSEM and MN-DPSHSEM
    printed: Department of Public Service
    used: Department of Public Safety
    why: "The rest of the plan says Public Safety, including where Monitoring Categories: State defines DPSHSEM."
    caught_by: reader
    uncaught_because: An organization's name is free text.
  dpshsem-abbreviation:
    cite: Header Codes (b), RMT
    printed: MN-DPHSEM
    used: MN-DPSHSEM
    why: Header Codes (d) and Annex F have the S, and Annex A names DPSHSEM as the sender of this test.
    caught_by: reader
    uncaught_because: The sender of a test may be given as any name.
  npws-abbreviation:
    cite: Annex F
    printed: NWPS
    used: NPWS
    why: The entry spells it out as the National Public Warning System, which 47 CFR 11.18(a) also calls NPWS.
    caught_by: reader
    uncaught_because: A glossary term is free text.
  cap-name:
    cite: "Checklist for MN-EAS Participants; Monitoring Categories: Local; Monitoring Assignments"
    printed: Common Alert Protocol
    used: Common Alerting Protocol
    why: Annex F gives the standard's right name.
    caught_by: reader
    uncaught_because: It is a name in prose.
  executive-orders:
    cite: References
    printed: FEMA Executive Order 12472, and FEMA Executive Order 12656
    used: Executive Order 12472, and Executive Order 12656
    why: Executive orders are the President's. FEMA issues none.
    caught_by: reader
    uncaught_because: A legal citation is free text.

questions:
  input-4:
    question: Must every participant monitor a public television station on input 4, or is that only recommended?
    cite: Monitoring Assignments; National Level Activation; Checklist for MN-EAS Participants
    readings:
      - >-
        Required. Monitoring Assignments opens by requiring inputs 1, 2 and 4, and National Level Activation demands
        three sources.
      - Recommended. The list of inputs says so, and the station checklist has no blank for input 4.
    used: Required.
    about: ["area:northwest", "area:northeast", "area:central", "area:southwest", "area:southeast"]
    affects: assignment
  ktif-call-sign:
    question: Is the Northeast relay station on 88.3 MHz KTIF or KITF?
    cite: Monitoring Assignments, tuning table
    readings:
      - KTIF, as printed. The FCC's FM list of July 2025 has no such station.
      - KITF, which that list has on 88.3 MHz at International Falls. Two letters may have been swapped.
    used: KTIF, as printed. The frequency is the same either way.
    about: [KTIF-FM]
  knse-two-areas:
    question: Is KNSE meant to serve the Central area as well as the Southeast?
    cite: Monitoring Assignments, tuning table
    readings:
      - Both areas, as printed. The Weather Radio transmitters KXI68 and WXM41 are also listed in two areas each.
      - >-
        The Southeast alone. The FCC licenses KNSE to Austin, and Central's entry sits right under KSJR, which has the
        same frequency of 90.1 MHz.
    used: Both areas.
    about: [KNSE-FM]
  wcco-input:
    question: Should Central stations monitor WCCO, 830 kHz? The tuning table lists it, but no input is left for it.
    cite: Monitoring Assignments
    readings:
      - They should. The tuning table lists it for Central, and stations are told to tune to their area's frequencies.
      - They need not. All four inputs are given to other sources.
    used: WCCO is in no area's assignment.
    about: ["area:central"]
    affects: assignment
  key-station-inputs:
    question: >-
      What do the relay stations, the public television stations and WCCO monitor besides the feeds that the plan
      names? It gives each relay and television station a single source, where 47 CFR 11.52(d) asks for two.
    cite: Monitoring Assignments
    readings:
      - Only those feeds. The plan describes these stations apart from the rest.
      - Also inputs 1, 2 and 4 of their area. That rule is addressed to all participants, though some would then
        monitor themselves.
    used: Only the named feeds.
    about: [WCCO-AM, state-relay, npr-squawk, xm-radio]
  know-ksjn-state-alerts:
    question: >-
      How do state alerts in legacy format get to KNOW and KSJN? They are state relay stations, but the state relay does
      not feed them, and the squawk channel brings only national alerts.
    cite: "Monitoring Assignments; Monitoring Categories: State"
    used: No legacy path for state alerts is shown. Both poll IPAWS, like every participant.
    about: [KNOW-FM, KSJN-FM]
  wcco-to-state-relay:
    question: Does the state relay air a national alert that comes over its audio path from WCCO?
    cite: Monitoring Assignments; Annex C, item 4
    readings:
      - It does. Minnesota Public Radio agrees to keep up that path from the Primary Entry Point.
      - It does not. Monitoring Assignments names only the squawk channel as the relay's source of the national alert.
    used: The path counts as a second source.
    about: [state-relay]
  state-sender-ids:
    question: >-
      What sender IDs do the two state agencies put in a header? An ID has eight characters and no dash (47 CFR
      11.31(b) and (c)), but MN-DPSHSEM has ten, and both it and MN-BCA have a dash.
    cite: Header Codes (d)
    used: Both, as printed.
    about: [state-eoc, bca]
  weather-sender-ids:
    question: >-
      What sender ID does a transmitter with a six-character call sign use? NWS followed by WNG676, for example, makes
      nine characters.
    cite: Header Codes (d)
    used: No sender ID is given for any Weather Radio transmitter.
  cap-address:
    question: >-
      What address should a decoder poll for IPAWS? The plan gives www.fema.gov/apps once as the server itself, and once
      as a page on which to look the server up.
    cite: Monitoring Assignments; Checklist for MN-EAS Participants
    used: The address as printed. Confirm it with your equipment's maker.
    about: [ipaws]
  activation-last-question:
    question: >-
      Is the last question of the activation checklist reversed? As printed, it forbids an alert when other channels
      are too slow.
    cite: Checklist for Emergency Response Personnel
    readings:
      - As printed, an alert is allowed only when other channels are adequate.
      - The other four questions establish a need, which suggests that this one should ask if they are inadequate.
    used: The printed sense, with a warning beside it.
  nuclear-warning-sender:
    question: May a local alert originator send a nuclear power plant warning (NUW), or only the state?
    cite: Local Activation; Statewide Distribution
    readings:
      - It may. NUW is among the codes listed for local alerts.
      - It may not. Statewide Distribution gives NUW to DPSHSEM, with the BCA as backup.
    used: NUW is issued by the two state agencies, and stays in the local originators' list as printed.
    about: [NUW]
  participant-originator:
    question: >-
      Should decoders relay a civil alert with the originator code EAS? The plan lets a participant start one on rare
      occasions, but no row of its event table accepts that code.
    cite: Header Codes (a); EAS Event Code programming recommendations
    used: The originators in the event table, so such an alert is only logged.
    about: [CDW, CEM, EVI, SPW]
  snow-squall-code:
    question: >-
      Under which code do snow squall warnings arrive? The plan authorizes SQW, which is not in 47 CFR 11.31(e), and
      also says that nobody may add a code without the FCC's consent.
    cite: Header Codes; EAS Event Code programming recommendations
    used: SQW, as printed.
    about: [SQW]
  lake-superior-counties:
    question: >-
      Should a station that covers Lake Superior's shore only in another state relay special marine warnings (SMW)?
      The plan limits them to shoreline counties, and names none.
    cite: EAS Event Code programming recommendations, footnote 5
    used: Minnesota's three shoreline counties, which are Cook, Lake and St. Louis.
    about: [SMW]
  wea-blank:
    question: May SVR and SMW go out as Wireless Emergency Alerts? Their cells are blank, and every other says yes.
    cite: EAS Event Code programming recommendations
    used: Not stated.
  national-code-names:
    question: >-
      Will the plan take up the names that the FCC gave EAN and NPT in December 2022, National Emergency Message and
      Nationwide Test of the Emergency Alert System?
    cite: National Level Activation; EAS Event Code programming recommendations
    used: The federal names. The codes are the same.
  retired-eat:
    question: Should the agreement with Minnesota Public Radio still name EAT, which is no longer a federal code?
    cite: Annex C, item 1; Annex F
    used: EAT stays in the agreement and the glossary. The plan's list of authorized events does not have it.
  test-holidays:
    question: On which holidays does the BCA send the daytime test? The plan does not say whether state holidays count.
    cite: Annex A, Required Monthly Test
    used: Federal holidays.
  low-power-fm:
    question: >-
      Are low-power FM stations excused from the weekly test? 47 CFR 11.61(a)(2)(ii) excuses them, but the plan names
      only Class D FM, low-power TV and translators.
    cite: Annex A, Testing
    used: The plan's list, as printed.
  etrs-deadlines:
    question: >-
      Is Part 1 of a national test report due on the test day? In 47 CFR 11.61(a)(3)(iv) the first filing is yearly
      identifying data, and is not tied to that day.
    cite: Annex A, National Periodic Tests
    used: The deadlines as printed. Follow the FCC's notice for each test.
  kxi45-in-service:
    question: Is KXI45 on the air? The Weather Service's list of April 2026 marks it out of service.
    cite: Monitoring Assignments, tuning table
    used: It stays among the Northeast's choices.
    about: [KXI45]
    affects: frequency
  red-wing-transmitter:
    question: >-
      Should the tuning table have KJY80, 162.450 MHz, at Red Wing? The Weather Service's list of April 2026 has it
      serving Dakota, Goodhue, Wabasha and Washington counties.
    cite: Monitoring Assignments, tuning table
    used: It is left out, as in the plan.
    about: ["027037", "027049", "027157", "027163"]
    affects: assignment
  revision-number:
    question: What is the plan's version? The revisions of 2021, 2022 and 2023 are all numbered 1.0.
    cite: Plan Review Schedule
    used: 1.0 for the published plan. This transcription numbers its own changes from there.
  page-references:
    question: >-
      Which page numbers are right? The text puts the event table on page 7, the operational areas on 15 and testing on
      20. The table of contents has 8, 16 and 19.
    cite: Objectives; Checklist for MN-EAS Participants; Header Codes (b); Table of Contents
    used: Sections are cited by their headings.
  board-name:
    question: Is the SECB the State or the Statewide Emergency Communications Board?
    cite: Introduction; SECC Governance Structure; Annex F
    readings:
      - State, in the Introduction and Annex F.
      - Statewide, in the section on governance.
    used: The name that each section prints.
  external-affairs-contact:
    question: Who is the External Affairs Coordinator? The entry's name and its e-mail address are different people's.
    cite: Annex E
    used: The role alone.

gaps:
  area-map:
    missing: >-
      The operational area of each of the 87 counties. The published plan shows it on a map, which our copy of the text
      lacks. Find your county on that map.
    cite: Operational Areas
    about: [all]
  talk-and-music:
    missing: >-
      Which relay stations are Talk, for input 1, and which are Music, for input 2. Minnesota Public Radio runs both.
      Listen, and take one of each.
    cite: Monitoring Assignments
    about: ["area:northwest", "area:northeast", "area:central", "area:southwest", "area:southeast"]
    affects: assignment
  station-locations:
    missing: The city and county of each station and transmitter. The tuning table gives only an operational area.
    cite: Monitoring Assignments, tuning table
  distribution-diagrams:
    missing: >-
      The diagrams of the national, state and local alert paths, which are pictures. They may show links that the text
      does not mention.
    cite: "Monitoring Categories: National, State and Local"
  participants:
    missing: A list of the participants other than WCCO, the relay stations and the public television stations.
    cite: Monitoring Assignments
  local-originators:
    missing: A list of the counties and cities that are authorized to originate alerts.
    cite: "Monitoring Categories: Local"
  monthly-test-header:
    missing: The monthly test's script, its duration and the exact location codes that the state sends.
    cite: Annex A, Required Monthly Test
  signatures:
    missing: Any signature but Minnesota Public Radio's, and the date and signatures of the agreement in Annex C.
    cite: Signatures; Annex C
  review-certification:
    missing: The date of the committee's last review meeting, and the chair's certification of it.
    cite: Plan Review Schedule
  boosters:
    missing: Whether any monitored FM station has program-originating boosters.
    cite: Monitoring Assignments
