# yaml-language-server: $schema=../../schema/governance.schema.json
committees:
  - name: Integrated Public Alert and Warning System Committee (MN-IPAWS)
    duties:
      - Acts as Minnesota's State Emergency Communications Committee, and coordinates the EAS in the state.
      - Prepares this plan, and reviews and updates it.
      - With FEMA, grants agencies the authority to originate alerts.
    structure: >-
      It answers to the Statewide Emergency Communications Board (SECB). Two subcommittees answer to it: EAS/IPAWS and
      Alert Originators.
    cite: SECC Governance Structure; Introduction; EAS/IPAWS Operations Policies; Annex C; Annex F
    note: >-
      Its partners in writing the plan were the FCC, the Weather Service's Chanhassen office, Minnesota Public Radio,
      Twin Cities PBS, the Department of Public Safety, state and local officials, and EAS participants.
  - name: EAS/IPAWS subcommittee
    duties:
      - Responds to EAS and IPAWS concerns in the state.
      - Revises and distributes the plan, with the Division of Emergency Communication Networks coordinating.
    members:
      - Minnesota Broadcasters Association
      - Minnesota Cable Communications Association
      - Minnesota Public Radio
      - Minnesota Telecom Alliance
      - National Weather Service
      - Department of Public Safety, Homeland Security and Emergency Management
      - Department of Public Safety, Emergency Communication Networks
      - Twin Cities PBS
    selection: Each listed body sends a representative. Others are recruited from commercial and non-profit media.
    cite: SECC Governance Structure; Distribution
  - name: Alert Originators subcommittee
    cite: SECC Governance Structure
    note: The plan gives neither its duties nor its members.

legal_authority:
  - Telecommunications Act of 1996
  - FCC Report and Order 94-288
  - Executive Order 12472 of 3 April 1984, on national security and emergency preparedness telecommunications
  - Executive Order 12656 of 18 November 1988, on emergency preparedness responsibilities
  - FEMA's statement of requirements for presidential communications, 15 September 1995
  - 47 U.S.C. 151, 154(i), 303(r) and 606
  - 47 CFR Part 11, whose section 11.21 requires this plan
  - Minnesota Statutes, chapter 12, with its amendments

review:
  schedule: >-
    Yearly since 2021. The committee updates the plan as local, state and federal goals and protocols change, and
    resubmits it in writing each autumn for the year ahead.
  cite: Plan Review Schedule; Distribution
  note: The agencies that the plan names supply their current contact details for each revision.

approvals:
  - role: Senior Vice President and Chief Technology Officer
    organization: Minnesota Public Radio
    cite: Signatures
    note: This is the only signature in our copy of the text, and it has no date.

distribution:
  - to: Every EAS participant in Minnesota
  - to: The Federal Communications Commission
  - to: The Minnesota Department of Public Safety, and local public safety bodies
  - to: Any public or private organization that helps to spread EAS messages
  - to: The websites of Emergency Communication Networks and the Minnesota Broadcasters Association

revisions:
  - version: "1.0"
    date: "2021-04-16"
    summary: Revised throughout.
  - version: "1.0"
    date: "2022-08-18"
    summary: Revised throughout.
  - version: "1.0"
    date: "2023-08-15"
    sections: Monitoring Assignments
    summary: Changed the monitoring assignments and corrected grammar.

cite: References; Plan Review Schedule; Distribution
