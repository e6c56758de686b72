# yaml-language-server: $schema=../../schema/monitoring.schema.json
assignments:
  - for: {stations: [KTOM-FM]}
    required: [KCBS-AM, nwr-mcqueens-ridge, clers, KPIG-FM]
    cite: COO-1, 1.1; COO-3, 3.2
  - for: {stations: [KPIG-FM]}
    required: [KTOM-FM, nwr-mcqueens-ridge, clers]
    cite: COO-1, 1.3; COO-3, 3.2
  - for: {area: monterey-bay}
    required:
      - any_of: [KTOM-FM, ktom-100-9, KPIG-FM]
        choose: 2
        note: KTOM-FM on 100.9 MHz is for San Benito County and southern Monterey County.
    recommended: [nwr-mcqueens-ridge, clers]
    cite: COO-1, 1.4 and 1.5
    note: >-
      For every other station and every cable control point. A recommended source is an extra, and cannot stand in for
      a required one.
cite: COO-1
note: The Spanish-language LP-1, once one is chosen, is to monitor KTOM-FM on 100.7 MHz and CLERS (COO-1, 1.2).
