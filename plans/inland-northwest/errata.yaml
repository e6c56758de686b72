# yaml-language-server: $schema=../../schema/errata.schema.json
errata:
  nws-originator:
    cite: Annex B
    printed: NWS, as the originator code of the National Weather Service in Spokane
    used: WXR
    why: NWS is not an originator code. 47 CFR 11.31(d) gives the Weather Service WXR.
    about: [nws-spokane, nwr-spokane, nwr]
    caught_by: originator-unknown
  statute-section:
    cite: Preface; Authority
    printed: 47 U.S.C. 524(g)
    used: 47 U.S.C. 544(g)
    why: The list copies the statement of authority of 47 CFR Part 11, which has 544(g) in this place.
    caught_by: reader
    uncaught_because: A legal citation is free text, and easplan holds no list of statutes.
  annex-list:
    cite: Annexes
    printed: Four annexes, with stations and monitoring assignments as Annex C and signatures as Annex D
    used: Five annexes, with event codes as Annex C, stations as Annex D and signatures as Annex E
    why: The table of contents and the annexes' own headings agree on five.
    caught_by: format
    uncaught_because: The list of contents is generated, so nobody types it.
  stations-annex:
    cite: Annex E
    printed: Annex C, as the list of broadcast and cable stations
    used: Annex D
    why: Annex C lists event codes. The table of contents and the heading both put the stations in Annex D.
    caught_by: reader
    uncaught_because: A cross-reference in prose is free text.
  cap-name:
    cite: Introduction
    printed: Common Alert Protocol
    used: Common Alerting Protocol
    why: That is the standard's name, and the plan uses it elsewhere.
    caught_by: reader
    uncaught_because: A name in prose is free text.

questions:
  lp-2:
    question: KXLY-TV is struck out as the LP-2, yet the text still sends alerts through an LP-2. Is there one?
    cite: Key EAS Sources; Authentication; Activation Procedures; Annex B
    readings:
      - There is none. Its entry is struck out, as is the row in Annex B (printed there as KXXL TV).
      - Another station took the role, and is not named.
    used: No LP-2.
    about: [inland-northwest]
  september-locations:
    question: >-
      Is September's monthly test sent for Idaho and Malheur County, Oregon alone, or for the area's Washington and
      Montana counties too?
    cite: Required Monthly Test
    readings:
      - Added. The plan says that the test includes them, and every station in the area has to forward one each month.
      - The only ones. The plan makes September an exception to sending the test for all of the area's counties.
    used: The area's Washington and Montana counties, Idaho's statewide code, and Malheur County.
    about: [
      "053001", "053003", "053013", "053019", "053023", "053043", "053051", "053063", "053065", "053075",
      "030053", "030089",
    ]
  sanders-county:
    question: The plan lists Sanders County, Montana, but its record of changes removes it. Is it in the area?
    cite: Cover; Record of Changes; Introduction; Annex A
    readings:
      - Yes. The cover, the count of 22 counties and Annex A include it, though its contact is marked as unconfirmed.
      - No. Change 2 took it out in 2012, and no later change records its return.
    used: It is in the area.
    about: ["030089"]
    affects: assignment
  first-route:
    question: Should a county send an alert by CAP itself, or ask Spokane Dispatch first?
    cite: Introduction; Activation Procedures
    readings:
      - CAP first. The plan calls it the primary method, and the analog system secondary.
      - Spokane Dispatch first. The plan also says that every alert should start there or at the Weather Service.
    used: Both statements, with the Introduction's steps for coordinating a CAP alert with Spokane Dispatch.
    about: [spokane-dispatch]
  state-agency-names:
    question: What are the Idaho and Montana emergency agencies called?
    cite: Introduction; Key EAS Sources; Annexes A and B
    readings:
      - Idaho Bureau of Homeland Security, or Idaho State Bureau of Homeland Security and Emergency Management.
      - Montana State Department of Disaster and Emergency Services, or Montana State Division of Emergency Services.
    used: Idaho Bureau of Homeland Security, and Montana Disaster and Emergency Services.
    about: [idaho-bhs, montana-des]
  montana-codes:
    question: Montana's agency is a key source and a backup, but has no row in Annex B. What may it send?
    cite: Key EAS Sources; Activation Procedures; Annex B
    used: No originator code is given for it.
    about: [montana-des]
  event-list:
    question: >-
      The event list has EAT and NIC, which the FCC has retired, and lacks the federal codes BLU, EWW, MEP, SPS, SSA and
      SSW. Should it be brought up to date?
    cite: Annex C
    used: The 52 printed codes.
    about: [EAT, NIC]
  later-edition:
    question: Change 7 mentions a major revision in 2020. Has a later edition replaced this one?
    cite: Record of Changes
    used: The edition of December 23, 2019.

gaps:
  station-assignments:
    missing: >-
      The list of stations and what each monitors, which is in Tab 10 of the Washington State EAS Plan. The committee
      was still working out assignments for cable systems.
    cite: Introduction; Annex D
    about: [all]
    affects: assignment
  test-dates:
    missing: The date, time and sender of each monthly test. The schedule is in the Washington State EAS Plan.
    cite: Tests
    about: [RMT]
  national-path:
    missing: >-
      How the national alert gets to the LP-1 over the air. The plan names no Primary Entry Point, and does not say what
      feeds KAYU-TV or the two states' radio channels.
    cite: Key EAS Sources
    about: [KXLY-AM, KXLY-FM, KAYU-TV]
  alertsense-address:
    missing: The address of the AlertSense CAP server, which every station and cable system must poll.
    cite: Annex D
    about: [alertsense]
  county-codes:
    missing: The counties' codes, which are in Tab 18 of the Washington State EAS Plan.
    cite: Annex C, County FIPS Code List
  activation-form:
    missing: The body of the activation form, which is unreadable in our copy.
    cite: EAS Activation Form
  telephone-numbers:
    missing: Every telephone number, and where to send the activation form. The public version leaves them out.
    cite: Checklist for Activating EAS; Annex A
  other-plans:
    missing: >-
      Anything under the headings for Idaho's and Montana's state plans, and the addresses of the three states' AMBER
      plans.
    cite: Related Alert and Warning Systems and Plans
  ipaws-figure:
    missing: The diagram of IPAWS, a picture that our copy lacks.
    cite: Figure 1
