# yaml-language-server: $schema=../../schema/contacts.schema.json
note: The names and direct lines of the people in Annex E are left out. The published plan has them.

contacts:
  - role: Minnesota EAS mailing list
    group: State EAS contacts
    email: eas@eas.talklist.com
    about: [all]
    cite: Checklist for MN-EAS Participants; Monitoring Assignments; Annex A
    note: Write here when you miss a test or cannot receive an assigned source. Someone at each station should join.
  - role: IPAWS Program Manager
    organization: Minnesota Department of Public Safety, Emergency Communication Networks
    group: State EAS contacts
    about: [all]
    cite: Annex E; Distribution
    note: Emergency Communication Networks supplies further copies of the plan.
  - role: External Affairs Coordinator
    organization: Minnesota Department of Public Safety, Office of Communications
    group: State EAS contacts
    cite: Annex E
  - role: President
    organization: Minnesota Broadcasters Association
    group: State EAS contacts
    cite: Annex E
  - role: Manager, ICC
    organization: Minnesota Public Radio
    group: State EAS contacts
    cite: Annex E
  - role: Warning Coordination Meteorologist
    organization: National Weather Service, Chanhassen
    group: State EAS contacts
    cite: Annex E
  - role: Co-chair of the IPAWS Policy Committee, and Senior Managing Director for Emergency Response Systems
    organization: Twin Cities PBS
    group: State EAS contacts
    cite: Annex E
  - role: Operations Center
    organization: Federal Communications Commission
    group: Federal contacts
    email: FCCOPS@fcc.gov
    about: [all]
    cite: False Alerts
    note: Report a false alert here within 24 hours.
  - id: nws-grand-forks
    role: Forecast office, Grand Forks, ND
    organization: National Weather Service
    group: National Weather Service offices
    phone: (701) 772-0720
    hotline: (701) 795-5119
    hours: The hotline is answered at all hours.
    fax: (701) 772-0751
    email: nws.grandforks@noaa.gov
    radio: ARMER talk groups SEMTAC and Grand Forks Weather
    cite: Annex D
  - id: nws-duluth
    role: Forecast office, Duluth, MN
    organization: National Weather Service
    group: National Weather Service offices
    phone: (218) 729-0651
    hotline: (218) 729-0653
    hours: The hotline is answered at all hours.
    fax: (218) 729-0690
    email: nws.duluth@noaa.gov
    radio: ARMER talk groups SEMTAC and Duluth Weather
    cite: Annex D
  - id: nws-aberdeen
    role: Forecast office, Aberdeen, SD
    organization: National Weather Service
    group: National Weather Service offices
    phone: (605) 225-0519
    hotline: (605) 225-5547
    hours: The hotline is answered at all hours.
    fax: (605) 225-7417
    email: nws.aberdeen@noaa.gov
    radio: South Dakota radio patch to Aberdeen
    cite: Annex D
  - id: nws-minneapolis
    role: Forecast office, Minneapolis, MN
    organization: National Weather Service
    group: National Weather Service offices
    phone: (952) 361-6670
    hotline: (952) 361-6671
    hours: The hotline is answered at all hours.
    fax: (952) 361-6668
    email: nws.twincities@noaa.gov
    radio: ARMER talk groups SEMTAC, METEM and Chanhassen Weather
    cite: Annex D
  - id: nws-sioux-falls
    role: Forecast office, Sioux Falls, SD
    organization: National Weather Service
    group: National Weather Service offices
    phone: (605) 330-4247
    hotline: (605) 330-4398
    hours: The hotline is answered at all hours.
    fax: (605) 330-4248
    email: nws.siouxfalls@noaa.gov
    radio: ARMER talk groups SEMTAC and Sioux Falls Weather
    cite: Annex D
  - id: nws-la-crosse
    role: Forecast office, La Crosse, WI
    organization: National Weather Service
    group: National Weather Service offices
    phone: (608) 784-8275
    hotline: (608) 784-8292
    hours: The hotline is answered at all hours.
    fax: (608) 784-8238
    email: nws.lacrosse@noaa.gov
    radio: ARMER talk groups SEMTAC and La Crosse Weather
    cite: Annex D

authorities:
  - role: President of the United States, or a designated official
    levels: [national]
    events: [EAN]
    through: [fema, npr-squawk, xm-radio]
    cite: Alerting Procedures, Assumptions; National Level Activation
    note: The alert takes all three routes. FEMA schedules and sends the national test, NPT.
  - id: governor
    role: Governor of Minnesota, or a representative
    levels: [state]
    cite: Alerting Procedures, Assumptions; Annex C, item 3
    note: State alerts go out from the State Emergency Operations Center or the Bureau of Criminal Apprehension.
  - id: state-eoc
    role: Director, or a designee
    organization: Minnesota Homeland Security and Emergency Management
    levels: [state]
    through: [ipaws, WCCO-AM, state-relay]
    cite: "Alerting Procedures, Assumptions; Monitoring Categories: State"
    note: This agency sends nuclear power plant warnings and the daytime monthly tests.
  - id: bca
    role: Superintendent, or a designee
    organization: Bureau of Criminal Apprehension
    levels: [state]
    through: [ipaws, WCCO-AM, state-relay]
    cite: "Alerting Procedures, Assumptions; Monitoring Categories: State"
    note: This agency sends AMBER and Blue Alerts and the night and holiday monthly tests, and is the backup for NUW.
  - id: weather-service
    role: Meteorologist-in-Charge, or a designee
    organization: National Weather Service, Chanhassen
    levels: [local, weather]
    through: [NOAA Weather Radio, ipaws]
    cite: Alerting Procedures, Assumptions; Severe Weather Activation; Local Activation
    note: >-
      Each forecast office sends its own weather alerts over Weather Radio. By agreement it also sends non-weather
      messages for local authorities, over Weather Radio, IPAWS or both.
  - id: county
    role: Local alert originator for a county or a city of the first class, or a designee
    levels: [local]
    counties: ["027000"]
    events: [CDW, CEM, EVI, NUW, RWT, SPW]
    through: [ipaws, your National Weather Service office]
    cite: "Alerting Procedures, Assumptions; Local Activation; Monitoring Categories: Local"
