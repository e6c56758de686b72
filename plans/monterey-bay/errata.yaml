# yaml-language-server: $schema=../../schema/errata.schema.json
errata:
  adm-not-relayed:
    cite: COO-4, 4.1(b)
    printed: ADM, as a code that is not to be relayed
    used: ADR
    why: There is no event code ADM. COO-2, 2.4 gives the same rule with ADR, Administrative Message.
    about: [ADR]
    caught_by: event-unknown
  adm-state-test:
    cite: COO-6, 6.5.1
    printed: ADM, as a code of the monthly state test
    used: ADR
    why: There is no event code ADM. COO-2, 2.4 pairs DMO with ADR, Administrative Message.
    about: [ADR]
    caught_by: event-unknown

questions:
  two-signals-of-one-station:
    question: May a station count KTOM-FM's two frequencies as its two sources?
    cite: COO-1, 1.4
    readings:
      - Yes. The plan allows any two of the three, though both of these would fail with KTOM-FM.
      - No. Note 1 offers 100.9 MHz for particular places, which suggests one KTOM-FM frequency and KPIG-FM.
    used: Any two of the three, as printed.
    about: ["area:monterey-bay"]
    affects: assignment
  missing-item-c:
    question: The three sources that stations choose from are lettered a, b and d. Was a fourth left out?
    cite: COO-1, 1.4
    readings:
      - Item c was dropped on purpose, or the letters are wrong.
      - Item c is missing. The unnamed Spanish-language LP-1 of 1.2 would fit there.
    used: The three printed sources.
    about: ["area:monterey-bay"]
    affects: assignment
  ktom-frequency:
    question: >-
      The plan has the LP-1, KTOM-FM, on 100.7 MHz, but FCC records have KTOM-FM on 92.7 and KPRC-FM on 100.7. Which
      station is the LP-1?
    cite: COO-1
    readings:
      - KTOM-FM on 100.7 MHz in Salinas, as the plan has it throughout.
      - The FCC's FM list of July 2025 has KTOM-FM on 92.7 MHz in Marina, and KPRC-FM on 100.7 MHz in Salinas.
    used: KTOM-FM on 100.7 MHz, as printed.
    about: [KTOM-FM, ktom-100-9]
    affects: frequency
  kpig-city:
    question: Is KPIG-FM in Watsonville or Santa Cruz? The plan says both.
    cite: COO-1, 1.1(d), 1.3 and 1.4(d)
    readings:
      - Watsonville, in 1.1(d) and 1.4(d).
      - Santa Cruz, in 1.3.
      - Freedom, in the FCC's FM list of July 2025.
    used: Watsonville. All three are in Santa Cruz County, so no station's settings change.
  who-should-monitor-nwr:
    question: >-
      The plan both requires and merely advises Weather Radio for the LP-1 and LP-2. Was the advice meant for the other
      stations?
    cite: COO-3, 3.2
    readings:
      - It means the other stations and cable, as COO-1, 1.5 does.
      - It means the LP stations and cable, as printed.
    used: Required of the LP-1 and LP-2 and recommended for everyone else, as in COO-1.
    about: [nwr-mcqueens-ridge]
  local-obligation:
    question: Are the fourteen local codes of COO-2, 2.2 compulsory, or only for stations that choose to take part?
    cite: Emergency Alert System; COO-2, 2.2; COO-4, 4.1(a)
    readings:
      - Compulsory. COO-2 has all participants carry them, and COO-4 calls them mandatory.
      - A choice. The introduction says that stations carry local and state warnings by voluntary cooperation.
    used: Required of every participant.
  coastal-flood-watch:
    question: CFW is printed as "Coastal Flood Watch/Warning". Must stations carry the watch too?
    cite: COO-2, 2.2
    readings:
      - Only the warning, which is all that CFW stands for.
      - The watch as well, whose code is CFA.
    used: CFW only.
    about: [CFW]
  flood-watch:
    question: FFA is printed as "Flood/Flash Flood Watch". Is the flood watch recommended too?
    cite: COO-2, 2.3
    readings:
      - Only the flash flood watch, which is all that FFA stands for.
      - The flood watch as well, whose code is FLA.
    used: FFA only.
    about: [FFA]
  relaying-the-state-test:
    question: >-
      Stations may rebroadcast the monthly state test, but its codes, ADR and DMO, are never to be relayed. Which rule
      wins?
    cite: COO-2, 2.4; COO-4, 4.1(b); COO-6, 6.5 and 6.5.1
    readings:
      - ADR and DMO are never relayed (COO-2 and COO-4).
      - The state test is an exception that a station may choose to air (COO-6).
    used: Both codes are logged and not relayed.
    about: [monterey-bay]
  retired-codes:
    question: The plan requires EAT and NIC, which the FCC has retired. Should they be dropped?
    cite: COO-2, 2.1
    used: Both stay listed, as printed.
    about: [EAT, NIC]
  closing-line:
    question: >-
      Officials who activate by telephone are given one closing line, and the LP stations are told to expect another.
      Which is right?
    cite: COO-3, 3.5(c); COO-4, 4.2(b); COO-5A, Sample Message
    readings:
      - One that ends a broadcast and names the agency and its location, which is what COO-4 tells stations.
      - One that ends an Emergency Alert System message and names the agency, which is what callers are told.
    used: Each procedure keeps its own.
    about: [KTOM-FM, KPIG-FM]

gaps:
  national-path:
    missing: >-
      How the national alert enters the area. The plan names no Primary Entry Point, and does not say what feeds KCBS or
      CLERS. California's state plan may.
    cite: COO-1
    about: [KCBS-AM, clers]
  spanish-lp-1:
    missing: The Spanish-language LP-1, which is still to be chosen. It is to monitor KTOM-FM on 100.7 MHz and CLERS.
    cite: COO-1, 1.2
  agency-links:
    missing: The link by which an agency's EAS terminal, or the state's monthly test, gets to the LP-1.
    cite: COO-5A; COO-6, 6.2 and 6.5
    about: [KTOM-FM]
  marine-locations:
    missing: >-
      Marine location codes for the Special Marine Warning (SMW). The plan recommends the event but lists only county
      and state codes, which a warning addressed to a marine zone does not match.
    cite: COO-2, 2.3 and 2.5
    about: [SMW]
  station-list:
    missing: A list of the area's other stations and cable systems.
    cite: COO-1, 1.4
  hotlines:
    missing: The hotline numbers of the LP-1 and LP-2, which are blanked in the public version.
    cite: COO-3, 3.5; COO-5A, 5.1(e); COO-5B, 5.3(d)
  authentication-codes:
    missing: Appendix 1, the confidential list of authentication codes, which the public version leaves out.
    cite: COO-7, 7.0
    about: [KTOM-FM, KPIG-FM]
  signature-dates:
    missing: The dates of the signatures, and so the day on which the state chair put the plan into effect.
    cite: Statement; Signatures
  map:
    missing: The map of the area, a picture that our copy lacks.
    cite: Map of the EAS Monterey Bay Area
