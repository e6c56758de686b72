# yaml-language-server: $schema=../../schema/contacts.schema.json
contacts:
  - role: Chair
    organization: Monterey Bay Area Local Emergency Communications Committee
    group: Committees
    about: [all]
    unknown: The plan prints no telephone number or address.
    cite: Signatures
  - role: Vice Chair
    organization: Monterey Bay Area Local Emergency Communications Committee
    group: Committees
    about: [all]
    unknown: The plan prints no telephone number or address.
    cite: Signatures
  - role: EAS Manager
    organization: Governor's Office of Emergency Services
    group: Committees
    unknown: The plan prints no telephone number or address.
    cite: Revisions
    note: Coordinates major changes to this plan.
  - id: KTOM-FM
    role: LP-1 hotline
    organization: KTOM-FM
    group: Local primaries
    about: [KTOM-FM]
    unknown: Its three numbers are blanked in the public version.
    restricted: [hotline]
    cite: COO-3, 3.5; COO-5A, 5.1(e); COO-5B, 5.3(d)
    note: Call this station first.
  - id: KPIG-FM
    role: LP-2 hotline
    organization: KPIG-FM
    group: Local primaries
    about: [KPIG-FM]
    unknown: Its number is blanked in the public version.
    restricted: [hotline]
    cite: COO-3, 3.5; COO-5A, 5.1(e); COO-5B, 5.3(d)
    note: Call this station if the LP-1 cannot be reached.
authorities:
  - id: monterey-county-eoc
    role: Emergency Services Manager and two Emergency Services Planners
    organization: Monterey County Office of Emergency Services
    levels: [local]
    counties: ["006053"]
    through: [KTOM-FM, KPIG-FM]
    cite: COO-7
  - id: san-benito-county-eoc
    role: Director of Emergency Services and Director of Emergency Communications
    organization: San Benito County Office of Emergency Services
    levels: [local]
    counties: ["006069"]
    through: [KTOM-FM, KPIG-FM]
    cite: COO-7
  - id: santa-cruz-county-eoc
    role: Emergency Services Administrator, two Emergency Operations Center Coordinators and Emergency Services Analyst
    organization: Santa Cruz County Office of Emergency Services
    levels: [local]
    counties: ["006087"]
    through: [KTOM-FM, KPIG-FM]
    cite: COO-7
  - id: chp-ecc
    role: Monterey Area Commander (a captain), a Lieutenant and two Dispatch Supervisors
    organization: California Highway Patrol Emergency Communications Center
    levels: [local]
    through: [KTOM-FM, KPIG-FM]
    cite: COO-7
  - id: weather-service
    role: Field office staff
    organization: National Weather Service, Monterey
    levels: [weather]
    through: [nwr-mcqueens-ridge, KTOM-FM, KPIG-FM]
    cite: COO-3
note: COO-7 authorizes thirteen officials by name. This transcription gives their offices only.
