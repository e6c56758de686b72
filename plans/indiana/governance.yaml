# yaml-language-server: $schema=../../schema/governance.schema.json
committees:
  - name: Indiana State Emergency Communications Committee
    duties:
      - Prepares the plan.
      - With the Office of Emergency Services, issues the list of officials and the authentication procedures.
      - Starts statewide tests, through its broadcast chairs.
      - Compiles what participants report about alerts in other languages.
    cite: Title page; Introduction; General Procedures, E; Tests; Multilingual Alerting Appendix
    note: >-
      It wrote the plan with the Indiana Department of Homeland Security, the FCC's Emergency Communications Division,
      the National Weather Service in Indianapolis, the Indiana Cable Association, the Indiana Broadcasters
      Association, state and local officials, and the state's broadcasters and cable operators.
legal_authority:
  - 47 U.S.C. 151, 154(i) and (o), 303(r), 544(g) and 606
  - 47 CFR Part 11, as it bears on day-to-day emergency operations
approvals:
  - role: Governor
    organization: State of Indiana
    date: "2017-05-10"
  - role: Chairman
    organization: Indiana State Emergency Communications Committee
    date: "2017-07-15"
  - role: Chief, Public Safety and Homeland Security Bureau
    organization: Federal Communications Commission
    date: "2017-01-13"
  - role: Executive Director
    organization: Indiana Department of Homeland Security
    kind: concurs
    date: "2017-07-17"
  - role: Meteorologist in Charge
    organization: National Weather Service, Indianapolis
    kind: concurs
    date: "2017-02-23"
  - role: Executive Director
    organization: Indiana Broadcasters Association
    kind: concurs
    date: "2017-05-23"
  - role: Superintendent
    organization: Indiana State Police
    kind: concurs
    date: "2017-02-20"
  - role: Chief Engineer
    organization: WFBQ-FM, the State Primary
    kind: concurs
    date: "2017-03-15"
revisions:
  - date: "2010-08-26"
    sections: Annex H
    summary: The AMBER Alert guidelines were revised.
    cite: Annex H
  - date: "2012-09"
    summary: Added new LP-1 stations for the Evansville and Northwest areas, CAP, and the IBA/EAS Stream.
    cite: Title page
  - date: "2018-05-02"
    sections: Multilingual Alerting Appendix
    summary: Added the committee's report on alerts in other languages.
    cite: Multilingual Alerting Appendix
cite: Approvals and Concurrences; Authority
