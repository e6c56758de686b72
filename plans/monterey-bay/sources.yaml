# yaml-language-server: $schema=../../schema/sources.schema.json
sources:
  # Local primaries
  KTOM-FM:
    service: fm
    frequency: 100.7
    city: Salinas
    county: "006053"
    areas: [monterey-bay]
    roles: [LP-1]
    origin_of: [local]
    cite: COO-1, 1.1; COO-5A; COO-5B
    note: Local officials send their alerts to this station, by EAS terminal or by telephone.
  ktom-100-9:
    service: fm
    name: KTOM-FM's second signal
    call_sign: KTOM-FM
    frequency: 100.9
    city: Salinas
    county: "006053"
    repeats: KTOM-FM
    cite: COO-1, 1.4(b) and Note 1
    note: >-
      For San Benito County and southern Monterey County. That it repeats 100.7 MHz is inferred from the shared call
      sign.
  KPIG-FM:
    service: fm
    frequency: 107.5
    city: Watsonville
    county: "006087"
    areas: [monterey-bay]
    roles: [LP-2]
    origin_of: [local]
    cite: COO-1, 1.1(d), 1.3 and 1.4(d); COO-5B
    note: Takes requests to activate when the LP-1 cannot be reached. Section 1.3 gives its city as Santa Cruz.

  # What the local primaries monitor
  KCBS-AM:
    service: am
    frequency: 740
    city: San Francisco
    county: "006075"
    incomplete: The plan gives KCBS no designation, and does not say how the national alert gets to it.
    cite: COO-1, 1.1(a)
  nwr-mcqueens-ridge:
    service: nwr
    name: NOAA Weather Radio, McQueen's Ridge
    operator: National Weather Service office in Monterey
    frequency: "162.550"
    city: Santa Cruz Mountains
    state: CA
    cite: COO-1; COO-3
    note: The plan prints no call sign.
  clers:
    service: feed
    name: CLERS
    medium: radio
    frequency: 453.875
    city: Fremont Peak
    state: CA
    incomplete: The plan does not say who transmits on CLERS, or whether it carries the national alert.
    cite: COO-1

  # Agencies that send alerts and tests
  monterey-county-eoc:
    service: agency
    name: Monterey County Emergency Operations Center
    county: "006053"
    origin_of: [local]
    cite: COO-6, 6.2.1; COO-7
  san-benito-county-eoc:
    service: agency
    name: San Benito County Emergency Operations Center
    county: "006069"
    origin_of: [local]
    cite: COO-6, 6.2.2; COO-7
  santa-cruz-county-eoc:
    service: agency
    name: Santa Cruz County Emergency Operations Center
    county: "006087"
    origin_of: [local]
    cite: COO-6, 6.2.3; COO-7
  chp-ecc:
    service: agency
    name: California Highway Patrol Emergency Communications Center
    state: CA
    origin_of: [local]
    cite: COO-6, 6.3.3; COO-7
  state-warning-center:
    service: agency
    name: State Emergency Warning Center
    city: Sacramento
    state: CA
    origin_of: [state]
    cite: COO-6, 6.5
    note: The plan names it only as the sender of the monthly state test.
note: >-
  A station's county is that of the city printed beside it. The plan also provides for a Spanish-language LP-1, but
  names no station for it.
