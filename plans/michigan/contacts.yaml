# yaml-language-server: $schema=../../schema/contacts.schema.json
cite: Appendices A, B and C
note: >-
  The published plan names each officer, with an e-mail address, and each LP station's general manager and chief
  engineer, with telephone numbers. A number is given here as a station's where two people share it. The others may
  be people's own, and are left out with the names. EAS participants can get officers' private numbers.

contacts:
  - role: State EAS Chair
    organization: Michigan Association of Broadcasters
    group: State committee
    about: [all]
    cite: Sections VII.C and IX.A.1; Appendix A-1
    note: Ask about joining EMnet, or about a test schedule that the area's chair cannot settle.
  - role: President and CEO
    organization: Michigan Association of Broadcasters
    group: State committee
    cite: Appendix A-1
  - role: Representative
    organization: Michigan Association of Broadcasters
    group: State committee
    cite: Appendix A-1
  - role: Representative
    organization: Michigan State Police
    group: State committee
    cite: Appendix A-1
  - role: Representatives (three)
    organization: Michigan Emergency Management Association
    group: State committee
    cite: Appendix A-1
  - role: Representatives (two)
    organization: National Oceanic and Atmospheric Administration
    group: State committee
    cite: Appendix A-1
  - role: Representative
    organization: AT&T
    group: State committee
    cite: Appendix A-1
  - role: Representative
    organization: Charter
    group: State committee
    cite: Appendix A-1
  - role: Representatives (two)
    organization: Comcast
    group: State committee
    cite: Appendix A-1
  - role: Representative
    organization: Michigan Coalition for the Deaf and Hard of Hearing
    group: State committee
    unknown: The plan names no one for this seat.
    cite: Appendix A-1
  - role: State Coordinator
    organization: Radio Amateur Civil Emergency Service (RACES)
    group: State committee
    cite: Appendix A-1

  - role: Area chair
    organization: Southeastern Local Emergency Communications Committee
    group: Area committees
    about: [southeastern]
    cite: Appendices A-1 and A-2
    note: The area also has a vice chair, and one more member on the state committee.
  - role: Area chair
    organization: Southwestern Local Emergency Communications Committee
    group: Area committees
    about: [southwestern]
    cite: Appendices A-1 and A-2
    note: The area also has a co-chair and a vice chair.
  - role: Area chair
    organization: South Central Local Emergency Communications Committee
    group: Area committees
    about: [south-central]
    cite: Appendices A-1 and A-2
    note: Also the State EAS Chair. No vice chair is named, and one more member sits on the state committee.
  - role: Area chair
    organization: Washtenaw-Lenawee Local Emergency Communications Committee
    group: Area committees
    about: [washtenaw-lenawee]
    cite: Appendices A-1 and A-2
    note: The area also has a vice chair.
  - role: Area chair
    organization: Western Local Emergency Communications Committee
    group: Area committees
    about: [western]
    cite: Appendices A-1 and A-2
    note: The area also has a vice chair.
  - role: Area chair
    organization: West Central Local Emergency Communications Committee
    group: Area committees
    about: [west-central]
    cite: Appendices A-1 and A-2
    note: The area also has a vice chair.
  - role: Area chair
    organization: Northwestern Local Emergency Communications Committee
    group: Area committees
    about: [northwestern]
    cite: Appendices A-1 and A-2
    note: Two people hold the chair.
  - role: Area chair
    organization: Central Local Emergency Communications Committee
    group: Area committees
    about: [central]
    cite: Appendices A-1 and A-2
    note: The area also has a vice chair.
  - role: Area chair
    organization: East Central Local Emergency Communications Committee
    group: Area committees
    about: [east-central]
    cite: Appendices A-1 and A-2
  - role: Area chair
    organization: Northeastern Local Emergency Communications Committee
    group: Area committees
    about: [northeastern]
    cite: Appendices A-1 and A-2
  - role: Area chair
    organization: Upper Peninsula – Eastern Local Emergency Communications Committee
    group: Area committees
    about: [up-eastern]
    cite: Appendices A-1 and A-2
    note: The area also has a vice chair.
  - role: Area chair
    organization: Upper Peninsula – Central Local Emergency Communications Committee
    group: Area committees
    about: [up-central]
    cite: Appendices A-1 and A-2
    note: No vice chair is named.
  - role: Area contact
    organization: Upper Peninsula – Western Local Emergency Communications Committee
    group: Area committees
    about: [up-western]
    cite: Appendices A-1 and A-2
    note: The plan lists a contact for this area, and no chair.
  - role: Area chair
    organization: Upper Peninsula – Northwestern Local Emergency Communications Committee
    group: Area committees
    about: [up-northwestern]
    cite: Appendices A-1 and A-2

  - id: amber-coordinator
    role: AMBER Alert Coordinator
    organization: Michigan State Police
    group: State offices
    phone: 517-241-8000
    cite: Section VIII.B, Table 3
  - role: District Coordinators
    organization: Michigan State Police, Emergency Management and Homeland Security Division
    group: State offices
    unknown: The map of districts and their contacts is mostly lost from the copy transcribed.
    cite: Sections IV.B and VI.H; Appendix M-1
    note: Each leads the State's response in one district, and can tell you how 800 MHz radios are tested there.
  - role: Governor and Lieutenant Governor
    organization: State of Michigan
    group: State offices
    address: P.O. Box 30013, Lansing, MI 48909
    cite: Appendix B
  - role: Director
    organization: Michigan State Police
    group: State offices
    address: 333 Grand Avenue, Lansing, MI 48909
    cite: Appendix B

  - {id: WATZ-FM, role: Office, organization: WATZ-FM, group: Stations, phone: 989-354-8400, cite: Appendix C}
  - {id: WBLV-FM, role: Office, organization: WBLV-FM, group: Stations, phone: 231-894-5656, cite: Appendix C}
  - {id: WCEN-FM, role: Office, organization: WCEN-FM, group: Stations, phone: 989-752-3456, cite: Appendix C}
  - {id: WCXT-FM, role: Office, organization: WCXT-FM, group: Stations, phone: 269-925-1111, cite: Appendix C}
  - {id: WEMU-FM, role: Office, organization: WEMU-FM, group: Stations, phone: 734-487-2229, cite: Appendix C}
  - {id: WGLI-FM, role: Office, organization: WGLI-FM, group: Stations, phone: 906-353-9287, cite: Appendix C}
  - {id: WGLQ-FM, role: Office, organization: WGLQ-FM, group: Stations, phone: 906-789-9700, cite: Appendix C}
  - {id: WIHC-FM, role: Office, organization: WIHC-FM, group: Stations, phone: 231-627-2341, cite: Appendix C}
  - {id: WJPD-FM, role: Office, organization: WJPD-FM, group: Stations, phone: 906-225-1313, cite: Appendix C}
  - {id: WJR-AM, role: Office, organization: WJR-AM, group: Stations, phone: 313-875-4440, cite: Appendix C}
  - {id: WKJC-FM, role: Office, organization: WKJC-FM, group: Stations, phone: 989-362-3417, cite: Appendix C}
  - {id: WMKC-FM, role: Office, organization: WMKC-FM, group: Stations, phone: 231-627-2341, cite: Appendix C}
  - {id: WQLQ-FM, role: Office, organization: WQLQ-FM, group: Stations, phone: 574-233-3141, cite: Appendix C}
  - {id: WSRW-FM, role: Office, organization: WSRW-FM, group: Stations, phone: 616-459-1919, cite: Appendix C}
  - {id: WTCM-FM, role: Office, organization: WTCM-FM, group: Stations, phone: 231-947-7675, cite: Appendix C}
  - {id: WUPM-FM, role: Office, organization: WUPM-FM, group: Stations, phone: 906-932-5234, cite: Appendix C}
  - {id: WWKR-FM, role: Office, organization: WWKR-FM, group: Stations, phone: 231-843-0941, cite: Appendix C}
  - {id: WWWW-FM, role: Office, organization: WWWW-FM, group: Stations, phone: 734-302-8100, cite: Appendix C}

authorities:
  - role: President of the United States
    levels: [national]
    events: [EAN]
    through: [WJR-AM, npr-squawk]
    cite: Section VIII.A
    note: NPT and NIC are likewise for the federal government alone.
  - id: governor
    role: Governor
    organization: State of Michigan
    levels: [state]
    through: [seoc, mioc, WKAR-FM]
    cite: Section VIII.B; Appendix B
  - id: lieutenant-governor
    role: Lieutenant Governor
    organization: State of Michigan
    levels: [state]
    through: [seoc, mioc, WKAR-FM]
    cite: Section VIII.B; Appendix B
  - id: state-police-director
    role: Director
    organization: Michigan State Police
    levels: [state]
    through: [seoc, mioc, WKAR-FM]
    cite: Section VIII.B; Appendix B
  - id: mioc
    role: Michigan Intelligence Operations Center
    organization: Michigan State Police
    levels: [state, local]
    through: [emnet]
    cite: Section VII.A; Appendix E-1
    note: Starts AMBER Alerts, sends for the officials above, and in some emergencies sends for a county that asks.
  - id: county
    role: County emergency managers
    levels: [local]
    counties: ["026000"]
    events: [ADR, CDW, DMO, EVI, FRW, HMW, LAE, LEW, NUW, RHW, RMT, RWT, SPW, TOE]
    through: [emnet, ipaws]
    cite: Sections VII.C, VIII.C and X.B; Appendices E-3 and E-4
    note: >-
      Each local plan names the officials. Cities, educational institutions and nuclear plants go through their county.
  - id: weather-service
    role: National Weather Service
    levels: [weather]
    through: [nws]
    cite: Section X.B.2; Appendix E-2
