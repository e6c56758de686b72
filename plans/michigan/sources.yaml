# yaml-language-server: $schema=../../schema/sources.schema.json
note: >-
  Roles and frequencies follow Appendices C and D-1 to D-14. A station has a county only where the plan names its
  city, and the county is the one that the city lies in. Other stations and cable systems are not listed, because
  Appendix D-16 cannot be read in the copy transcribed.

sources:
  # Southeastern
  WJR-AM:
    service: am
    frequency: 760
    city: Detroit
    county: "026163"
    areas: [southeastern]
    roles: [PEP, LP-1]
    cite: Section VIII.A; Appendices C and D-1
  WWJ-AM:
    service: am
    frequency: 950
    areas: [southeastern]
    roles: [LP-2]
    cite: Appendices C and D-1

  # Southwestern
  WKFR-FM:
    service: fm
    frequency: 103.3
    areas: [southwestern]
    roles: [LP-1]
    cite: Appendices C and D-2
  WVFM-FM:
    service: fm
    frequency: 106.5
    areas: [southwestern]
    roles: [LP-2]
    cite: Appendices C and D-2
  WBXX-FM:
    service: fm
    frequency: 104.9
    areas: [southwestern]
    roles: [LP-3]
    cite: Appendices C and D-2
  WQLQ-FM:
    service: fm
    frequency: 99.9
    areas: [southwestern]
    roles: [LP-4]
    doubtful_roles: [LP-4]
    incomplete: >-
      The chart of what LP stations monitor (Appendix D-15) has no row for it. The chart's LP-4 for this area is
      WHFB-FM.
    cite: Appendices C and D-2
  WCXT-FM:
    service: fm
    frequency: 98.3
    areas: [southwestern]
    roles: [LP-5]
    cite: Appendices C and D-2

  # South Central
  WFMK-FM:
    service: fm
    frequency: 99.1
    areas: [south-central]
    roles: [LP-1]
    cite: Appendices C and D-3
  WKAR-FM:
    service: fm
    frequency: 90.5
    city: East Lansing
    county: "026065"
    areas: [south-central]
    roles: [SP, LP-2]
    origin_of: [state]
    cite: Sections VII.A and VII.B; Appendices C and D-3
    note: Starts state alerts and passes national ones to the rest of the state.

  # Washtenaw-Lenawee
  WEMU-FM:
    service: fm
    frequency: 89.1
    areas: [washtenaw-lenawee]
    roles: [LP-1]
    cite: Appendices C and D-4
  WWWW-FM:
    service: fm
    frequency: 102.9
    areas: [washtenaw-lenawee]
    roles: [LP-2]
    cite: Appendices C and D-4

  # Western
  WSRW-FM:
    service: fm
    frequency: 105.7
    areas: [western]
    roles: [LP-1]
    cite: Appendices C and D-5
  WLHT-FM:
    service: fm
    frequency: 95.7
    areas: [western]
    roles: [LP-2]
    cite: Appendices C and D-5

  # West Central
  WBLV-FM:
    service: fm
    frequency: 90.3
    areas: [west-central]
    roles: [LP-1]
    incomplete: The chart of what LP stations monitor (Appendix D-15) has no row for it.
    cite: Appendices C and D-6
  WWKR-FM:
    service: fm
    frequency: 94.1
    areas: [west-central]
    roles: [LP-2]
    incomplete: The chart of what LP stations monitor (Appendix D-15) has no row for it.
    cite: Appendices C and D-6

  # Northwestern
  WTCM-FM:
    service: fm
    frequency: 103.5
    areas: [northwestern]
    roles: [LP-1]
    cite: Appendices C and D-7
  WMKC-FM:
    service: fm
    frequency: 102.9
    areas: [northwestern]
    roles: [LP-2]
    cite: Appendices C and D-7

  # Central
  WCMU-FM:
    service: fm
    frequency: 89.5
    areas: [central]
    roles: [SR, LP-1]
    cite: Section VII.B; Appendices C and D-8
  WUPS-FM:
    service: fm
    frequency: 98.5
    city: Houghton Lake
    county: "026143"
    areas: [central]
    roles: [SR, LP-2]
    cite: Section VII.B; Appendices C and D-8

  # East Central
  WHNN-FM:
    service: fm
    frequency: 96.1
    areas: [east-central]
    roles: [LP-1]
    cite: Appendices C and D-9
  WIOG-FM:
    service: fm
    frequency: 102.5
    areas: [east-central]
    roles: [LP-2]
    cite: Appendices C and D-9
  WCEN-FM:
    service: fm
    frequency: 94.5
    areas: [east-central]
    roles: [LP-3]
    cite: Appendices C and D-9
  WKJC-FM:
    service: fm
    frequency: 104.7
    areas: [east-central]
    roles: [LP-4]
    cite: Appendices C and D-9

  # Northeastern
  WATZ-FM:
    service: fm
    frequency: 99.3
    areas: [northeastern]
    roles: [LP-1]
    cite: Appendices C and D-10
  WHSB-FM:
    service: fm
    frequency: 107.7
    areas: [northeastern]
    roles: [LP-2]
    cite: Appendices C and D-10

  # Upper Peninsula – Eastern
  WSUE-FM:
    service: fm
    frequency: 101.3
    areas: [up-eastern]
    roles: [LP-1]
    cite: Appendices C and D-11
  WIHC-FM:
    service: fm
    frequency: 102.9
    areas: [up-eastern]
    roles: [LP-2]
    doubtful_roles: [LP-2]
    incomplete: >-
      The chart of what LP stations monitor (Appendix D-15) has no row for it. The chart's LP-2 for this area is
      WYSS-FM.
    cite: Appendices C and D-11

  # Upper Peninsula – Central
  WNMU-FM:
    service: fm
    frequency: 90.1
    city: Marquette
    county: "026103"
    areas: [up-central]
    roles: [SR, LP-1]
    cite: Section VII.B; Appendices C and D-12
  WGLQ-FM:
    service: fm
    frequency: 97.1
    areas: [up-central]
    roles: [LP-2]
    cite: Appendices C and D-12
  WJPD-FM:
    service: fm
    frequency: 92.3
    areas: [up-central]
    roles: [LP-3]
    cite: Appendices C and D-12

  # Upper Peninsula – Western
  WIMI-FM:
    service: fm
    frequency: 99.7
    areas: [up-western]
    roles: [LP-1]
    cite: Appendices C and D-13
  WUPM-FM:
    service: fm
    frequency: 106.9
    areas: [up-western]
    roles: [LP-2]
    cite: Appendices C and D-13

  # Upper Peninsula – Northwestern
  WOLV-FM:
    service: fm
    frequency: 97.7
    areas: [up-northwestern]
    roles: [LP-1]
    cite: Appendices C and D-14
  WGLI-FM:
    service: fm
    frequency: 98.7
    areas: [up-northwestern]
    roles: [LP-2]
    cite: Appendices C and D-14

  # Stations that rebroadcast WCMU-FM
  WCML-FM:
    service: fm
    frequency: 91.7
    city: Alpena
    county: "026007"
    repeats: WCMU-FM
    cite: Section VII.B; Appendix D-15
    note: Section VII.B gives the frequency and city, and Appendix D-15 the call sign. FCC records tie them together.
  wcmu-bay-city:
    service: fm
    name: WCMU-FM rebroadcast at Bay City
    frequency: 90.1
    city: Bay City
    county: "026017"
    repeats: WCMU-FM
    cite: Section VII.B
  WCMW-FM:
    service: fm
    frequency: 103.9
    city: Harbor Springs
    county: "026047"
    repeats: WCMU-FM
    cite: Section VII.B; Appendix D-15
    note: Section VII.B gives the frequency and city, and Appendix D-15 the call sign. FCC records tie them together.
  wcmu-oscoda:
    service: fm
    name: WCMU-FM rebroadcast at Oscoda
    frequency: 95.7
    city: Oscoda
    county: "026069"
    repeats: WCMU-FM
    cite: Section VII.B
  wcmu-sault-ste-marie:
    service: fm
    name: WCMU-FM rebroadcast at Sault Ste. Marie
    frequency: 98.3
    city: Sault Ste. Marie
    county: "026033"
    repeats: WCMU-FM
    cite: Section VII.B
  wcmu-standish:
    service: fm
    name: WCMU-FM rebroadcast at Standish
    frequency: 96.9
    city: Standish
    county: "026011"
    repeats: WCMU-FM
    cite: Section VII.B
  wcmu-traverse-city:
    service: fm
    name: WCMU-FM rebroadcast at Traverse City
    frequency: 95.1
    city: Traverse City
    county: "026055"
    repeats: WCMU-FM
    cite: Section VII.B

  # Stations that only the LP monitoring chart names
  WGFM-FM:
    service: fm
    areas: [northwestern]
    doubtful_roles: [LP-2]
    cite: Appendix D-15
    note: The chart makes it an LP-2 beside WMKC-FM, with a footnote that is lost. Appendices C and D-7 omit it.
  WHFB-FM:
    service: fm
    areas: [southwestern]
    doubtful_roles: [LP-4]
    cite: Appendix D-15
    note: The chart makes it the LP-4, which is WQLQ-FM in Appendix D-2. The two may be one station.
  WYSS-FM:
    service: fm
    areas: [up-eastern]
    doubtful_roles: [LP-2]
    cite: Appendix D-15
    note: The chart makes it the LP-2, which is WIHC-FM in Appendices C and D-11.
  WBCM-FM:
    service: fm
    incomplete: WGFM-FM and WMKC-FM monitor it, but its own sources are not stated and the footnote on it is lost.
    cite: Appendix D-15
  W263BU:
    service: fm
    repeats: WGFM-FM
    cite: Appendix D-15
  WKZO-AM:
    service: am
    incomplete: WVFM-FM monitors it, but its own sources are not stated.
    cite: Appendix D-15
  WXPR-FM:
    service: fm
    state: WI
    incomplete: WIMI-FM monitors it, but its own sources are not stated.
    cite: Appendix D-15
    note: The plan does not say where it is. FCC records have it in Wisconsin.

  # Weather Radio
  nws:
    service: nwr
    name: NOAA Weather Radio (nearest transmitter)
    cite: Sections VIII.A, VIII.B and X.B.2; Appendix D-15
    note: The LP chart says only "NWS". The plan warns that many places have no Weather Radio signal.
  KIG83:
    service: nwr
    cite: Appendix D-16
  KIH22:
    service: nwr
    cite: Appendix D-16
  KIH29:
    service: nwr
    cite: Appendix D-16
  KZZ33:
    service: nwr
    cite: Appendix D-16
  WNG572:
    service: nwr
    cite: Appendix D-16
  WNG582:
    service: nwr
    cite: Appendix D-16
  WWF70:
    service: nwr
    cite: Appendix D-16

  # Feeds
  npr-squawk:
    service: feed
    name: NPR Squawk channel
    operator: National Public Radio
    medium: satellite
    origin_of: [national]
    carries: [national]
    cite: Section VIII.A; Appendix D-15
    note: Brings a PEP signal to the State Primary and other NPR stations.
  emnet:
    service: feed
    name: EMnet
    medium: satellite and internet
    carries: [state, local]
    cite: Sections VII.C and X.B.1; Appendix E-1
    note: >-
      An encrypted network from state and county authorities to the LP-1 and LP-2 stations and many TV stations. The
      plan never says that it carries the national alert, so it is not counted as a path for one.
  michigan-radio-networks:
    service: feed
    name: Michigan Radio Networks
    medium: satellite
    incomplete: The plan offers it as a way to learn of a state activation, but does not say what feeds it.
    cite: Section VIII.B
  ipaws:
    service: cap
    name: FEMA IPAWS
    medium: internet
    cite: Section X.A.7; Appendix D-15

  # Agencies
  seoc:
    service: agency
    name: State Emergency Operations Center
    city: Lansing
    origin_of: [state]
    sender_id: MSPSEOC
    cite: Sections VII.A and VIII.B; Appendices E-1, F-1 and K-1
    note: Has EMnet, and a conventional encoder/decoder on a dedicated telephone pair with VHF and 800 MHz backup.
  mioc:
    service: agency
    name: Michigan Intelligence Operations Center
    operator: Michigan State Police
    origin_of: [state, local]
    cite: Section VII.A; Appendix E-1
    note: Sends AMBER Alerts and other state alerts by EMnet, and in some emergencies a county's alert at its request.
  county-eoc:
    service: agency
    name: County emergency operations centers and 911 centers
    origin_of: [local]
    cite: Sections VII.C and X.B.1
    note: Many have EMnet. The plan does not say which.
  washtenaw-county:
    service: agency
    name: Washtenaw County agency
    origin_of: [local]
    cite: Appendix D-15
    note: The chart's cell is cut off after "County E", so the office's full name is not known.
