# yaml-language-server: $schema=../../schema/errata.schema.json
errata:
  wayne-code:
    cite: Appendices G and I
    printed: Wayne 26161
    used: Wayne 026163
    why: 26161 is Washtenaw's code, and both tables give it to Washtenaw too. The Census code for Wayne is 26163.
    about: ["026163"]
    caught_by: county-name
  kalkaska-code:
    cite: Appendices G and I
    printed: Kalkaska 26077
    used: Kalkaska 026079
    why: 26077 is Kalamazoo's code, and both tables give it to Kalamazoo too. The Census code for Kalkaska is 26079.
    about: ["026079"]
    caught_by: county-name
  calhoun-code:
    cite: Appendices G and I
    printed: Calhoun 25025
    used: Calhoun 026025
    why: 25025 is Suffolk County, Massachusetts. Michigan's codes begin with 26, and Calhoun's is 26025.
    about: ["026025"]
    caught_by: county-name
  otsego-omitted:
    cite: Appendices G and I
    printed: 82 counties, without Otsego
    used: Otsego 026137, in the Northwestern area
    why: Michigan has 83 counties. Appendix N-7 puts Otsego in Northwestern, and its Census code is 26137.
    about: ["026137"]
    caught_by: county-missing
  st-clair-name:
    cite: Appendices G and I
    printed: St. Claire
    used: St. Clair
    why: Appendix N-1 and the Census both spell it St. Clair.
    about: ["026147"]
    caught_by: county-name
  west-central-twice:
    cite: Appendix I
    printed: West Central and its three counties, both before and after Western
    used: One West Central area
    why: The two entries are the same, and Section VI counts 14 areas.
    about: [west-central]
    caught_by: duplicate-key
  east-central-name:
    cite: Appendices D-16, G and I
    printed: Eastern
    used: East Central
    why: Appendix N-9 calls the same 12 counties East Central, as Appendices A, C, D-9 and O name the area.
    about: [east-central]
    caught_by: area-unknown
  wtcm-frequency:
    cite: Appendix C
    printed: WTCM-FM 99.3
    used: WTCM-FM 103.5
    why: Appendix D-7 and FCC records give 103.5. 99.3 is WATZ-FM's frequency, two rows higher in the table.
    about: [WTCM-FM]
    caught_by: format
    uncaught_because: A frequency is written once, so two tables cannot disagree.
  wqlq-call-sign:
    cite: Appendix C
    printed: 4Q-FM
    used: WQLQ-FM
    why: 4Q is no call sign. Appendix D-2 has WQLQ-FM as the same area's LP-4 on the same frequency.
    about: [WQLQ-FM]
    caught_by: call-sign
  wkar-role:
    cite: Appendix D-15
    printed: WKAR-FM LP-2/SR
    used: WKAR-FM LP-2 and SP
    why: Section VII.B and Appendix C make it the State Primary, which is the station that State Relays monitor.
    about: [WKAR-FM]
    caught_by: format
    uncaught_because: A station's roles are written once, so two tables cannot disagree.
  lp-1-twice:
    cite: Section VI.F
    printed: Local Primary (LP-1, LP-1)
    used: LP-1 and LP-2
    why: Sections VI.H and VII.A name the pair as LP-1 and LP-2.
    caught_by: reader
    uncaught_because: It is a slip in prose.
  tsunami-watch-code:
    cite: Appendix H
    printed: TWA, Tsunami Watch
    used: TSA
    why: 47 CFR 11.31(e) has no TWA. Its code for a tsunami watch is TSA.
    about: [TSA]
    caught_by: event-unknown
  avalanche-watch-name:
    cite: Appendix H
    printed: AVA, Avalanche Warning
    used: AVA, Avalanche Watch
    why: In 47 CFR 11.31(e), AVA is the watch. The warning is AVW, in the next row.
    about: [AVA]
    caught_by: format
    uncaught_because: A plan gives only the code, and the name comes from the federal table.
  high-wind-warning-name:
    cite: Appendix H
    printed: HWW, High Wind Watch
    used: HWW, High Wind Warning
    why: In 47 CFR 11.31(e), HWW is the warning. The watch is HWA, in the row above.
    about: [HWW]
    caught_by: format
    uncaught_because: A plan gives only the code, and the name comes from the federal table.
  hazardous-materials-name:
    cite: Section VIII.C, Table 4
    printed: HMW, Hazardous Material Emergency
    used: HMW, Hazardous Materials Warning
    why: Appendix H and 47 CFR 11.31(e) both call it a warning.
    about: [HMW]
    caught_by: format
    uncaught_because: A plan gives only the code, and the name comes from the federal table.
  evacuation-name:
    cite: Section VIII.C, Table 4; Appendix H
    printed: EVI, Evacuation Warning
    used: EVI, Evacuation Immediate
    why: That is its name in 47 CFR 11.31(e).
    about: [EVI]
    caught_by: format
    uncaught_because: A plan gives only the code, and the name comes from the federal table.
  shelter-in-place-omitted:
    cite: Appendix H
    printed: A list of federal codes without SPW
    used: SPW, at priority 2
    why: Table 4 of Section VIII.C has stations relay SPW, and it is a code of 47 CFR 11.31(e).
    about: [SPW]
    caught_by: format
    uncaught_because: There is one list of events, so two cannot disagree.
  npt-not-required:
    cite: Appendix H
    printed: Only EAN, RMT and RWT are starred as required
    used: NPT is required as well
    why: Section VIII.A and 47 CFR 11.51(m) have every participant relay NPT.
    about: [NPT]
    caught_by: event-federal
  national-originator-codes:
    cite: Appendix K-1, Table 2
    printed: EAN and NPT as the national originator codes
    used: PEP
    why: EAN and NPT are event codes. The national originator code in 47 CFR 11.31(d) is PEP, which the plan omits.
    about: [EAN, NPT]
    caught_by: originator-unknown
  sender-id-dashes:
    cite: Appendix K-1, Table 4
    printed: WFMK-FM, WHMI-FM, WDIV-TV and WILX-TV
    used: WFMK/FM, WHMI/FM, WDIV/TV and WILX/TV
    why: A dash separates the fields of a header, so 47 CFR 11.31(b) puts a slash in its place in a call sign.
    about: [WFMK-FM]
    caught_by: sender-id
  header-fields:
    cite: Appendix K-1, part 1
    printed: TTTT-JJJHHMM is the station's chosen ID, and LLLLLLLL is for county encoders
    used: TTTT is how long the alert is valid, JJJHHMM when it was issued, and LLLLLLLL the ID of any sender
    why: 47 CFR 11.31(c) defines the fields, and the plan's own example IDs fit only LLLLLLLL.
    caught_by: reader
    uncaught_because: It is an explanation in prose.
  header-last-dash:
    cite: Appendix K-1, part 1
    printed: A header that ends with LLLLLLLL
    used: A header that ends with a dash after LLLLLLLL
    why: The header in 47 CFR 11.31(c) has the closing dash.
    caught_by: reader
    uncaught_because: It is an explanation in prose.
  event-list-reference:
    cite: Appendix K-1, part 1
    printed: Event codes are in Appendix I
    used: Appendix H
    why: Appendix I lists counties. The event codes are in Appendix H.
    caught_by: reader
    uncaught_because: It is a cross-reference in prose.
  cog-name:
    cite: Appendix L, title
    printed: Collaborating Operating Group
    used: Collaborative Operating Group
    why: That is FEMA's term, and Section X.B.2 uses it.
    caught_by: reader
    uncaught_because: A name in prose is free text.
  state-police-zip:
    cite: Appendix B
    printed: Lansing, MI 489909
    used: Lansing, MI 48909
    why: A ZIP code has five digits, and the two rows above give 48909.
    caught_by: reader
    uncaught_because: An address is free text.

questions:
  emnet-national:
    question: Does EMnet carry the national alert, or only state and local ones?
    cite: Sections VII.B, VII.C, VIII.A and X.B.1; Appendix E-1
    readings:
      - >-
        It does not. The plan names only state and county authorities as its senders, and says that LP stations get the
        national message from the State Primary or a State Relay.
      - >-
        It does. The plan calls it a second delivery system, and mentions "other distribution methods" for the national
        message without naming them. Figure 1 might settle this, but is missing from the copy transcribed.
    used: State and local alerts only. No station's path for the national alert is counted through EMnet.
    about: [emnet]
  emnet-at-every-lp:
    question: >-
      The plan says that every LP-1 and LP-2 has EMnet, but its LP monitoring chart shows none at WATZ-FM, WMKC-FM,
      WVFM-FM, WNMU-FM, WGLI-FM, WIMI-FM or WSRW-FM. Do they have it?
    cite: Section VII.C; Appendix D-15
    readings:
      - They do. Section VII.C says that it is installed at the LP-1 and LP-2 of every area.
      - They do not. Their rows in the chart omit it.
    used: The chart's rows.
    about: [WATZ-FM, WMKC-FM, WVFM-FM, WNMU-FM, WGLI-FM, WIMI-FM, WSRW-FM]
  roscommon-area:
    question: Is Roscommon County in the Central area or the Northwestern? The plan says both.
    cite: Appendices G, I and N-7
    readings:
      - Central, in Appendices G and I. The plan also places Central's LP-2, WUPS-FM, at Houghton Lake in this county.
      - Northwestern, in Appendix N-7, the list that Section VI points to.
    used: Central.
    about: ["026143"]
    affects: assignment
  roscommon-weather-radio:
    question: >-
      Central stations are given Weather Radio KZZ33, which the Weather Service does not list for Roscommon County.
      Which transmitter should a station there monitor?
    cite: Section VIII.B; Appendix D-16
    readings:
      - KZZ33, as in all 15 readable Central rows of Appendix D-16.
      - The nearest one, as Section VIII.B says. The Weather Service's list of April 2026 omits Roscommon from KZZ33.
    used: KZZ33, as a recommended source.
    about: ["026143"]
    affects: assignment
  watz-monitors-itself:
    question: The LP monitoring chart has WATZ-FM monitor itself. Which source was meant?
    cite: Appendix D-15
    readings:
      - WATZ-FM itself, as printed, which would bring it nothing.
      - EMnet, which many rows have in that place and which Section VII.C gives to every LP-1.
    used: The row as printed.
    about: [WATZ-FM]
    affects: assignment
  southwestern-lp-4:
    question: >-
      The Southwestern LP-4 is WQLQ-FM in the area's table and WHFB-FM in the LP monitoring chart. Are they one station,
      and what is its call sign today?
    cite: Appendices C, D-2 and D-15
    readings:
      - One station that changed its call sign. The chart has WHFB-FM as LP-4 where Appendix D-2 has WQLQ-FM.
      - Two stations, one of which took over as LP-4. The chart gives no frequency to compare.
      - FCC records of July 2025 have neither call sign on FM. They have WYTZ-FM on 99.9 at Benton Harbor.
    used: WQLQ-FM is the LP-4, and its sources are not known. WHFB-FM keeps its row in the chart, with no role.
    about: [WQLQ-FM, WHFB-FM]
  up-eastern-lp-2:
    question: Is WIHC-FM or WYSS-FM the LP-2 for the eastern Upper Peninsula? The plan names both.
    cite: Appendices C, D-11 and D-15
    readings:
      - WIHC-FM, in Appendices C and D-11.
      - WYSS-FM, in the chart, which also has the LP-1 monitor it.
    used: WIHC-FM is the LP-2, and its sources are not known. WYSS-FM keeps its row in the chart, with no role.
    about: [up-eastern, WIHC-FM, WYSS-FM]
    affects: assignment
  wihc-frequency:
    question: Is WIHC-FM on 102.9 MHz, as the plan says, or on 97.9 MHz, as FCC records do?
    cite: Appendices C and D-11
    readings:
      - 102.9, in both appendices. That is also WMKC-FM's frequency, in the next area.
      - 97.9, in FCC records of July 2025.
    used: 102.9, as printed.
    about: [WIHC-FM]
    affects: frequency
  northwestern-lp-2:
    question: Is WGFM-FM a second LP-2 for the Northwestern area?
    cite: Appendices C, D-7 and D-15
    readings:
      - It is not. Appendices C and D-7 and the readable rows of D-16 have only WMKC-FM.
      - It is. The chart marks both stations LP-2, with a footnote that is lost, and has WTCM-FM monitor WGFM-FM.
    used: WMKC-FM is the LP-2. WGFM-FM keeps its row in the chart, with no role.
    about: [northwestern]
    affects: assignment
  wtcm-translator:
    question: The LP monitoring chart has WTCM-FM listen "via W263BU". Which station does that translator carry?
    cite: Section VII.B; Appendix D-15
    readings:
      - WGFM-FM, if the words belong to the cell before them.
      - >-
        WCMU-FM, if they end a cell of their own. FCC records of January 2021 have no W263BU, but have W236BU on 95.1 at
        Traverse City, where Section VII.B lists a WCMU-FM rebroadcast on that frequency.
    used: WGFM-FM, so the two are one path.
    about: [WTCM-FM, W263BU]
    affects: assignment
  wcmu-rebroadcast-call-signs:
    question: Are WCML-FM and WCMW-FM the stations that rebroadcast WCMU-FM at Alpena and Harbor Springs?
    cite: Section VII.B; Appendix D-15
    readings:
      - They are. FCC records have them in those cities, on the frequencies that Section VII.B lists.
      - The plan does not say so in the copy transcribed. Both carry the same footnote mark, but the footnote is lost.
    used: Both repeat WCMU-FM.
    about: [WCML-FM, WCMW-FM]
  wups-city:
    question: Is WUPS-FM licensed to Houghton Lake, as the plan says, or to Harrison, as FCC records do?
    cite: Sections VII.B and VIII.B
    readings:
      - Houghton Lake, in Roscommon County, as printed.
      - Harrison, in Clare County, in FCC records of July 2025.
    used: Houghton Lake.
    about: [WUPS-FM]
  lps-without-state-source:
    question: >-
      Every LP must hear the State Primary, but WCEN-FM, WKJC-FM, WTCM-FM, WCXT-FM, WOLV-FM, WIMI-FM and WUPM-FM are
      assigned neither it nor a State Relay. Has the SECC accepted another way?
    cite: Sections VII.A and VII.B; Appendix D-15
    readings:
      - The text has every LP monitor the State Primary or a State Relay, or use a method that the SECC accepts.
      - >-
        The chart shows neither, nor a named rebroadcast of one, for WCEN-FM, WKJC-FM, WTCM-FM, WCXT-FM, WOLV-FM,
        WIMI-FM and WUPM-FM. Some of them have EMnet, which may be that method.
    used: The chart's rows.
    about: [WCEN-FM, WKJC-FM, WTCM-FM, WCXT-FM, WOLV-FM, WIMI-FM, WUPM-FM]
  lp-local-obligation:
    question: Must Local Primary stations relay local alerts?
    cite: Sections V, VI.C, VI.F and VIII.C
    readings:
      - They must. Section V excuses only other stations, and Table 4 gives LP stations their own deadlines.
      - They need not. Sections VI.C and VIII.C call local alerts voluntary, and VI.F calls an LP's role an intention.
    used: Required of LP stations, and voluntary for others. Table 4 leaves CFW, FFW and NUW to each local plan.
  amber-obligation:
    question: Must every station relay an AMBER Alert?
    cite: Sections V, VI.B and VIII.B
    readings:
      - It must. Section V makes state messages compulsory, and CAE is a code that only the State may send.
      - It need not. Section VI.B compels only what the Governor or a designee sends.
    used: Required, within 15 minutes.
    about: [CAE]
  retired-codes:
    question: The plan requires NIC and EAT, which the FCC has retired. Should they be dropped?
    cite: Sections VI.G, VIII.A, VIII.D and X.A.3; Appendix H
    readings:
      - The plan has both relayed at once.
      - The FCC ended the use of NIC by December 2023, and 47 CFR 11.31(e) does not list EAT.
    used: Both stay, as printed.
    about: [NIC, EAT]
  priorities-rule:
    question: Does the order of local, state and NIC messages still stand?
    cite: Sections VI.G and VIII.D
    readings:
      - The plan takes it from 47 CFR 11.44.
      - That section is about repeating an alert, and sets no order of messages (October 2026).
    used: The order as printed.
  rebroadcast-rule:
    question: Should the plan's citation for rebroadcast authority be brought up to date?
    cite: Section VI.E
    readings:
      - The plan cites 47 CFR 11.54(d).
      - The consent to rebroadcast is in 47 CFR 11.54(b) (October 2026).
    used: The citation as printed.
  message-length:
    question: May a message last 118 seconds or two minutes? The plan says both.
    cite: Appendices F-2, F-3 and K-1
    readings:
      - 118 seconds, in Appendices F-2 and F-3.
      - Two minutes with the opening and close, in Appendix K-1.
    used: 118 seconds, which meets both.
  south-central-wording:
    question: Are the opening and closing lines in Appendix K-1 meant for every area?
    cite: Appendix K-1, part 3
    readings:
      - They are for South Central alone, as printed.
      - They came from that area's local plan, and each area should put in its own name.
    used: South Central alone.
  test-rotation:
    question: Should the LP-1 and LP-2 strictly take turns at the monthly test?
    cite: Section IX.A, Table 6
    readings:
      - Table 6 gives the LP-2 both May and June, and the LP-1 both July and August.
      - The text around the table says that the two alternate.
    used: Table 6.
  preset-marks:
    question: Which event codes does Michigan, as distinct from the FCC, want programmed in every decoder?
    cite: Appendices H and K-1
    readings:
      - Appendix K-1 says that two stars mark the FCC's codes and one star Michigan's.
      - Appendix H has no double stars, and gives single ones only to EAN, RMT and RWT.
    used: The policy of Tables 2 to 4.

gaps:
  station-assignments:
    missing: >-
      Each station's own assignment, which cannot be read in our copy. A station that is no LP is shown its area's LP-1
      and LP-2, but some seem to have others: check your row of Appendix D-16 in the published plan.
    cite: Appendix D-16
    about: [PN]
    affects: assignment
  lp-chart-omissions:
    missing: What WBLV-FM, WWKR-FM, WQLQ-FM and WIHC-FM monitor. The LP monitoring chart has no row for them.
    cite: Appendix D-15
    about: [WBLV-FM, WWKR-FM, WQLQ-FM, WIHC-FM]
    affects: assignment
  wnmu-first-source:
    missing: >-
      The first source of WNMU-FM, the Upper Peninsula's State Relay. Its cell in the LP monitoring chart cannot be
      read.
    cite: Appendix D-15
    about: [WNMU-FM]
    affects: assignment
  lp-chart-footnotes:
    missing: >-
      The LP monitoring chart's four footnotes: on WGFM-FM and WMKC-FM, on WCML-FM and WCMW-FM, on WBCM-FM and on
      CAP/IPAWS.
    cite: Appendix D-15
    about: [WGFM-FM, WMKC-FM, WCML-FM, WCMW-FM, WBCM-FM]
  lp-chart-scan:
    missing: >-
      The decoder input of each source in the LP monitoring chart, whose scan loses empty cells. The scan also reads
      area 4 for WFMK-FM and area 2 for WATZ-FM, where Appendix C's 1 and 3 are used.
    cite: Appendix D-15
  monitored-only:
    missing: The frequencies and sources of WBCM-FM, WKZO-AM and WXPR-FM, and the frequency of W263BU.
    cite: Appendix D-15
    about: [WBCM-FM, WKZO-AM, WXPR-FM, W263BU]
    affects: frequency
  chart-only-frequencies:
    missing: The frequencies of WGFM-FM, WHFB-FM and WYSS-FM.
    cite: Appendix D-15
    about: [WGFM-FM, WHFB-FM, WYSS-FM]
    affects: frequency
  station-counties:
    missing: Each station's coverage, and the county of every LP but WJR-AM, WKAR-FM, WNMU-FM and WUPS-FM.
    cite: Appendices C and D
  weather-radio:
    missing: >-
      Weather Radio frequencies, the coverage map that Section X.B.2 promises, and which transmitter each LP station
      monitors.
    cite: Section X.B.2; Appendices D-15, D-16 and M
    about: [nws, KIG83, KIH22, KIH29, KZZ33, WNG572, WNG582, WWF70]
    affects: frequency
  local-plans:
    missing: >-
      The 14 local area plans, which are published apart. They say who may send local alerts, how CFW, FFW and NUW are
      used, and what is done for AMBER Alerts and nuclear plants.
    cite: Sections VIII.B, VIII.C and X.B.3; Appendix O
    about: [CAE, CFW, FFW, NUW]
  test-dates:
    missing: The dates and times of monthly tests. Local committees publish theirs, and the SECC sets the State's.
    cite: Section IX.A
    about: [RMT]
  operational-tests:
    missing: The standard operational tests. The appendix says that it has yet to be written.
    cite: Appendix J
  governor-to-state-primary:
    missing: How the Governor contacts the State Primary directly. The plan says only that there will be a procedure.
    cite: Section VIII.B
    about: [WKAR-FM]
  cog-procedures:
    missing: How an agency joins an IPAWS Collaborative Operating Group. The appendix only points to FEMA's website.
    cite: Appendix L
  pictures:
    missing: The diagram of the delivery system, the maps and most of the State Police district contacts.
    cite: Section VII.B, Figure 1; Appendix M
  signatures:
    missing: Who signed the plan. The promulgation page keeps only its dates in the copy transcribed.
    cite: Appendix R
  lost-passages:
    missing: Whatever stood at the places that the copy transcribed marks as missing. Many seem to be headings.
    cite: Sections I to III, V, VIII, IX and X; Appendix A
  federal-contents:
    missing: >-
      A statement on alerts in other languages, one on FM boosters, and a certified yearly review, all of which
      47 CFR 11.21(b) asks of a state plan.
    cite: The whole plan
