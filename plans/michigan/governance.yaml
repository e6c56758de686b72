# yaml-language-server: $schema=../../schema/governance.schema.json
cite: Sections II to IV; Appendices P, Q and R

committees:
  - name: Michigan State Emergency Communications Committee (SECC)
    duties:
      - Write the state plan, and oversee how state and local plans are carried out.
      - Keep its plans within the FCC's EAS rules.
      - Decide how a state activation is authenticated.
      - Help broadcasters and cable operators with their own emergency planning.
      - Stay in touch with the businesses, organizations and public services that depend on emergency communications.
      - Promote research that makes those communications work better.
      - Advise state, local and private bodies on technical matters.
      - Approve local area plans, which then become part of the state plan.
      - Arrange the two statewide monthly tests of each year.
    members:
      - Michigan Association of Broadcasters
      - Michigan State Police, Emergency Management and Homeland Security Division
      - National Weather Service
      - Federal Communications Commission
      - Federal Emergency Management Agency
      - Michigan Emergency Management Association
      - Michigan's cable companies
      - Michigan Coalition for the Deaf and Hard of Hearing
    selection: The FCC appoints the chair from Michigan's broadcast industry.
    structure: Its roster also holds the officers of the area committees and the state RACES coordinator.
    cite: Sections II, IV.A, VIII.C and IX.A; Appendix A-1
  - name: Local Emergency Communications Committees (LECCs)
    duties:
      - Write a workable plan for the area and keep it current, and submit it to the SECC.
      - Gather the people on whom public warning in the area depends.
      - Settle with government and the SECC who may send local alerts, and which alerts go out automatically.
      - Schedule and run the area's monthly tests.
    members:
      - Local stations
      - Cable and broadband providers
      - Michigan Association of Broadcasters
      - Local emergency managers
      - State Police emergency management District Coordinators
      - A representative of people with special needs
      - Anyone else whom the committee wants
    selection: >-
      The committee elects its chair, or one is appointed on the SECC's recommendation. The chair picks the vice chairs,
      and a large committee may have one each for cable, AM, FM and TV, or for any mix of them.
    structure: >-
      There is one for each area. State Police districts have other borders, so a District Coordinator may serve all or
      part of an area, or parts of several, and an area may have two.
    cite: Sections IV.B, VIII.C and IX.A

legal_authority:
  - 47 U.S.C. 151, 154(i) and (o), 303(r), 544(g) and 606
  - 47 CFR Part 11, as it bears on everyday emergency operations
  - Michigan Emergency Management Act (Act 390 of 1976, as amended), section 30.410(a)

distribution:
  - to: Local Emergency Communications Committee
    date: "2012-05-16"
    cite: Appendix P
  - to: State Emergency Communications Committee
    date: "2012-05-16"
    cite: Appendix P

revisions:
  - date: "2013-06-11"
    sections: Appendices A, B, C and D
    summary: Contact details changed for emergency managers and LP-1 stations.
    cite: Appendix Q
  - date: "2014-01-08"
    summary: An update that the record of change does not describe.
    cite: Appendix R
  - date: "2016-10-26"
    summary: An update that the record of change does not describe.
    cite: Appendix R
