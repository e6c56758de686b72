# yaml-language-server: $schema=../../schema/contacts.schema.json
note: >-
  Offices only: this transcription leaves out the office holders' names, a personal extension and two numbers that may
  be direct lines. Annex A of the published plan has them. The committee issues its list of officials and its
  authentication procedures on a need-to-know basis (General Procedures, E).
contacts:
  - role: Chair
    organization: Indiana State Emergency Communications Committee
    group: The plan
    about: [all]
    unknown: The published plan gives no way to reach the committee.
    cite: Approvals and Concurrences
  - role: Office
    organization: Indiana Broadcasters Association
    group: The plan
    phone: 317-770-0970, or toll-free 800-342-6276
    fax: 317-770-0972
    email: iba@indianabroadcasters.org
    address: 600 E Carmel Drive, Suite 104, Carmel, IN 46032
    url: www.indianabroadcasters.org
    about: [all]
    cite: Communications, D; Annex H
    note: Ask here about the IBA/EAS Stream.

  - role: Governor
    organization: State of Indiana
    group: Officials who may activate
    phone: 317-232-4567
    address: State House, Room 206, 200 West Washington St., Indianapolis, IN 46204
    cite: Annex A
  - role: Lieutenant Governor
    organization: State of Indiana
    group: Officials who may activate
    phone: 317-232-4545
    address: State House, Room 333, 200 West Washington St., Indianapolis, IN 46204
    cite: Annex A
  - role: Executive Director
    organization: Indiana State Emergency Management Agency
    group: Officials who may activate
    address: Indiana Government Center South, 302 West Washington St., Room E208, Indianapolis, IN 46204
    cite: Annex A
    note: The same official signs the plan for the Indiana Department of Homeland Security.
  - role: Superintendent
    organization: Indiana State Police
    group: Officials who may activate
    address: Indiana Government Center, 100 North Senate Avenue, Room 301, Indianapolis, IN 46204
    cite: Annex A
  - role: Meteorologist in Charge
    organization: National Weather Service, Indianapolis
    group: Officials who may activate
    phone: 317-856-0361
    address: 6900 W. Hanna Ave., Indianapolis, IN 46241-9526
    cite: Annex A

  - id: state-eoc
    role: State Emergency Operations Center
    organization: State of Indiana, Indianapolis
    group: Call-back numbers for authentication
    phone: 317-232-3830
    hotline: 317-233-6115, option 1
    hours: The hotline is for nights and weekends, and the other for weekdays.
    about: [WFBQ-FM]
    restricted: [phone, hotline]
    cite: Annex B
  - id: nws-indianapolis
    role: Forecast office
    organization: National Weather Service, Indianapolis
    group: Call-back numbers for authentication
    phone: 800-499-2133 or 317-856-0359
    about: [WFBQ-FM]
    restricted: [phone]
    cite: Annex B

  - id: state-police-communications
    role: Communications center
    organization: Indiana State Police
    group: AMBER Alerts
    unknown: The plan prints no number for it.
    cite: Annex H
  - id: amber-tips
    role: Tip line
    organization: Indiana AMBER Alert
    group: AMBER Alerts
    phone: 1-888-58AMBER
    url: www.amberalertindiana.com
    cite: Annex H

authorities:
  - id: governor
    role: Governor
    organization: State of Indiana
    levels: [state]
    through: [WFBQ-FM]
    cite: Annex A; General Procedures, C
  - id: lieutenant-governor
    role: Lieutenant Governor
    organization: State of Indiana
    levels: [state]
    through: [WFBQ-FM]
    cite: Annex A
  - id: emergency-management
    role: Executive Director
    organization: Indiana State Emergency Management Agency
    levels: [state]
    through: [WFBQ-FM]
    cite: Annex A
  - id: state-police
    role: Superintendent
    organization: Indiana State Police
    levels: [state]
    through: [WFBQ-FM]
    cite: Annex A
  - id: weather-service
    role: Meteorologist in Charge
    organization: National Weather Service, Indianapolis
    levels: [state, weather]
    through: [WFBQ-FM]
    cite: Annex A; General Procedures, B
  - role: Communications center
    organization: Indiana State Police
    levels: [state]
    events: [CAE]
    cite: Annex H
    note: It checks the facts of an abduction and then issues the AMBER Alert over the state's EAS.
  - id: local-authority
    role: Authorities facing an emergency in part of the state
    levels: [local]
    counties: ["018000"]
    through: [LP]
    cite: General Procedures, D
  - id: county
    role: County and local agencies with IPAWS alerting authority
    levels: [local]
    counties: ["018000"]
    through: [ipaws]
    cite: Definitions; General Procedures, F
