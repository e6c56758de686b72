# yaml-language-server: $schema=../../schema/sources.schema.json
cite: Annex C (roles) and Annex E (areas)
note: >-
  The published plan prints cities and no counties. Each county here is the one that the printed city lies in. Local
  alerts enter at the local primaries (General Procedures, D).
sources:
  # State Primary
  WFBQ-FM:
    service: fm
    frequency: 94.7
    city: Indianapolis
    county: "018097"
    areas: [central]
    roles: [SP, LP-2]
    origin_of: [state, local]
    cite: Activation; Annex C
    note: >-
      Statewide alerts and the monthly test start here. Severe weather warnings come to it by NOAA Weather Radio,
      telephone or two-way radio.

  # Primary Entry Points, all outside Indiana
  WLS-AM:
    service: am
    frequency: 890
    city: Chicago
    county: "017031"
    roles: [PEP]
    cite: Definitions; Annex E
  WLW-AM:
    service: am
    frequency: 700
    city: Cincinnati
    county: "039061"
    roles: [PEP]
    cite: Definitions; Annex E
  WSM-AM:
    service: am
    frequency: 650
    city: Nashville
    county: "047037"
    roles: [PEP]
    cite: Definitions; Annex E

  # Bloomington
  WTTS-FM:
    service: fm
    frequency: 92.3
    city: Bloomington
    county: "018105"
    areas: [bloomington]
    roles: [SR, LP-1]
    origin_of: [local]
  WGCL-AM:
    service: am
    areas: [bloomington]
    cite: Annex E
  WKKG-FM:
    service: fm
    frequency: 101.5
    city: Columbus
    county: "018005"
    areas: [bloomington]
    roles: [LP-2]
    origin_of: [local]
  WCSI-AM:
    service: am
    areas: [bloomington]
    cite: Annex E

  # Central
  WFNI-AM:
    service: am
    frequency: 1070
    city: Indianapolis
    county: "018097"
    areas: [central]
    roles: [LP-1]
    origin_of: [local]
  WFMS-FM:
    service: fm
    frequency: 95.5
    city: Indianapolis
    county: "018097"
    areas: [central]
    roles: [LP-1, LP-2]
    origin_of: [local]
    note: Annex C gives it both roles. Annex E makes it the first source in five counties and the second elsewhere.
  WMDH-FM:
    service: fm
    frequency: 102.5
    city: New Castle
    county: "018065"
    cite: Annex E
    note: The Richmond primaries monitor it, yet it has no role or row of its own. It follows the rule for Henry County.
  WEEM-FM:
    service: fm
    city: Pendleton
    county: "018095"
    areas: [central]
    cite: Annex E
  WKPW-FM:
    service: fm
    city: Knightstown
    county: "018065"
    areas: [central]
    cite: Annex E

  # Evansville
  WIKY-FM:
    service: fm
    frequency: 104.1
    city: Evansville
    county: "018163"
    areas: [evansville]
    roles: [LP-1]
    origin_of: [local]
  WKDQ-FM:
    service: fm
    frequency: 99.5
    city: Evansville
    county: "018163"
    areas: [evansville]
    roles: [LP-2]
    origin_of: [local]

  # Lafayette
  WKOA-FM:
    service: fm
    frequency: 105.3
    city: Lafayette
    county: "018157"
    areas: [lafayette]
    roles: [LP-1]
    origin_of: [local]
  WASK-AM:
    service: am
    frequency: 1450
    city: Lafayette
    county: "018157"
    areas: [lafayette]
    roles: [LP-1]
    origin_of: [local]
  WASK-FM:
    service: fm
    frequency: 98.7
    city: Battle Ground
    county: "018157"
    areas: [lafayette]
    roles: [LP-1]
    origin_of: [local]
    note: Annex C lists it under Lafayette, in the same county.
  WAZY-FM:
    service: fm
    frequency: 96.5
    city: Lafayette
    county: "018157"
    areas: [lafayette]
    roles: [LP-2]
    origin_of: [local]
  WSHY-AM:
    service: am
    areas: [lafayette]
    cite: Annex E

  # Northeast
  WOWO-AM:
    service: am
    frequency: 1190
    city: Fort Wayne
    county: "018003"
    areas: [northeast]
    roles: [LP-1]
    origin_of: [local]
  WAJI-FM:
    service: fm
    frequency: 95.1
    city: Fort Wayne
    county: "018003"
    areas: [northeast]
    roles: [LP-1]
    origin_of: [local]
  WMEE-FM:
    service: fm
    frequency: 97.3
    city: Fort Wayne
    county: "018003"
    areas: [northeast]
    roles: [SR, LP-2]
    origin_of: [local]
  WXXC-FM:
    service: fm
    frequency: 106.9
    city: Marion
    county: "018053"
    areas: [northeast]
    roles: [SR]

  # Northwest
  WLJE-FM:
    service: fm
    frequency: 105.5
    city: Valparaiso
    county: "018127"
    areas: [northwest]
    roles: [LP-1, LP-2]
    origin_of: [local]
    note: Annex C gives it both roles.
  WAKE-AM:
    service: am
    frequency: 1500
    city: Valparaiso
    county: "018127"
    areas: [northwest]
    roles: [LP-2]
    origin_of: [local]
  WXRD-FM:
    service: fm
    frequency: 103.9
    city: Crown Point
    county: "018089"
    areas: [northwest]
    roles: [LP-2]
    origin_of: [local]
  WZVN-FM:
    service: fm
    frequency: 107.1
    city: Lowell
    county: "018089"
    areas: [northwest]
    roles: [LP-2]
    origin_of: [local]

  # Richmond
  WQLK-FM:
    service: fm
    frequency: 96.1
    city: Richmond
    county: "018177"
    areas: [richmond]
    roles: [LP-1]
    origin_of: [local]
  WFMG-FM:
    service: fm
    frequency: 101.3
    city: Richmond
    county: "018177"
    areas: [richmond]
    roles: [LP-2]
    origin_of: [local]

  # South Bend
  WNSN-FM:
    service: fm
    frequency: 101.5
    city: South Bend
    county: "018141"
    areas: [south-bend]
    roles: [SR, LP-1]
    origin_of: [local]
  WSBT-AM:
    service: am
    frequency: 960
    city: South Bend
    county: "018141"
    areas: [south-bend]
    roles: [LP-1]
    origin_of: [local]
  WNDV-FM:
    service: fm
    frequency: 92.9
    city: South Bend
    county: "018141"
    areas: [south-bend]
    roles: [LP-2]
    origin_of: [local]
  WNDV-AM:
    service: am
    frequency: 1490
    city: South Bend
    county: "018141"
    roles: [LP-2]
    doubtful_roles: [LP-2]
    incomplete: Annex C makes WNDV-AM an LP-2, but the row in Annex E names only WNDV-FM.
    origin_of: [local]
    cite: Annex C

  # South Central and Southeast
  WWWY-FM:
    service: fm
    frequency: 106.1
    city: North Vernon
    county: "018079"
    areas: [south-central, southeast]
    roles: [LP-1]
    origin_of: [local]
  WINN-FM:
    service: fm
    frequency: 106.1
    city: North Vernon
    county: "018079"
    roles: [LP-1]
    doubtful_roles: [LP-1]
    incomplete: Annex C makes WINN-FM an LP-1, but Annex E does not mention it.
    origin_of: [local]
    cite: Annex C
    note: Printed with the city and frequency that Annex E gives to WWWY-FM.
  WNVI-AM:
    service: am
    frequency: 1460
    city: North Vernon
    county: "018079"
    roles: [LP-1]
    doubtful_roles: [LP-1]
    incomplete: Annex C makes WNVI-AM an LP-1, but Annex E does not mention it.
    origin_of: [local]
    cite: Annex C
  WHAS-AM:
    service: am
    frequency: 840
    city: Louisville
    county: "021111"
    areas: [south-central, southeast]
    roles: [LP-2]
    origin_of: [local]
  WAMZ-FM:
    service: fm
    frequency: 97.5
    city: Louisville
    county: "021111"
    areas: [south-central, southeast]
    roles: [LP-2]
    origin_of: [local]

  # Terre Haute
  WTHI-FM:
    service: fm
    frequency: 99.9
    city: Terre Haute
    county: "018167"
    areas: [terre-haute]
    roles: [SR, LP-1]
    origin_of: [local]
  WMGI-FM:
    service: fm
    frequency: 100.7
    city: Terre Haute
    county: "018167"
    areas: [terre-haute]
    roles: [LP-2]
    origin_of: [local]
  WWVR-FM:
    service: fm
    frequency: 105.5
    city: Terre Haute
    county: "018167"
    areas: [terre-haute]
    roles: [LP-2]
    incomplete: Annex C makes WWVR-FM a second LP-2, but Annex E has no row for it.
    origin_of: [local]
    note: Annex C calls it LP-2-2, a second choice of LP-2 for the area.

  # Vincennes
  WWBL-FM:
    service: fm
    frequency: 106.5
    city: Washington
    county: "018027"
    areas: [vincennes]
    roles: [SR, LP-1]
    origin_of: [local]
  WZDM-FM:
    service: fm
    frequency: 92.1
    city: Vincennes
    county: "018083"
    areas: [vincennes]
    roles: [LP-2]
    origin_of: [local]

  # Sources that are not stations
  nws:
    service: nwr
    name: NOAA Weather Radio
    operator: National Weather Service
    cite: Annex E
    note: The published plan names no transmitter or frequency.
  iba-stream:
    service: feed
    name: IBA/EAS Stream
    operator: Indiana Broadcasters Association, with the Indiana Department of Homeland Security
    medium: internet
    incomplete: The published plan does not say what feeds the stream, or whether it carries the national alert.
    cite: Communications, D; Annex E
    note: A voluntary audio relay of statewide activations. Wire its tuner to a spare input of the decoder.
  ipaws:
    service: cap
    name: FEMA IPAWS EAS feed
    operator: Federal Emergency Management Agency
    medium: internet
    origin_of: [national, state, local]
    cite: Definitions
    note: Indiana runs no CAP server of its own.
