# yaml-language-server: $schema=../../schema/governance.schema.json
committees:
  - name: Inland Northwest Local Emergency Communications Committee (LECC)
    duties:
      - Writes and approves this plan, which becomes part of Washington's state plan.
      - Has authority over all local EAS activity in the area.
      - Reviews each county plan that supports this one.
      - Designates the jurisdictions that may send the monthly test.
      - Works out monitoring assignments for cable systems.
    structure: Greater Spokane Emergency Management administers the plan.
    cite: Preface; Introduction; Tests; Annexes D and E
  - name: Washington State Emergency Communications Committee (SECC)
    duties:
      - Administers the EAS for the state.
      - Keeps the FCC-approved state plan, which divides Washington into sixteen local areas, each with its own LECC.
    cite: Preface; Related Alert and Warning Systems and Plans
legal_authority:
  - 47 U.S.C. 151, 154(i) and (o), 303(r), 544(g) and 606
  - 47 CFR Part 11
approvals:
  - role: Chair
    organization: Inland Northwest Local Emergency Communications Committee
    date: "2015-09-08"
    cite: Annex E
    note: The committee approved the plan on September 1, 2015.
  - role: Signatory (office not given)
    organization: National Weather Service
    date: "2015-09-16"
    cite: Annex E
  - role: Signatory (office not given)
    organization: Greater Spokane Emergency Management
    date: "2015-09-16"
    cite: Annex E
distribution:
  - to: The emergency manager, dispatch center and sheriff of each of the 22 counties
    cite: Introduction; Annex E
    note: Each passes it on within the county as needed.
revisions:
  - version: "1"
    date: "2012-03-20"
    sections: All pages
    summary: Revised the plan's content and contacts.
  - version: "2"
    date: "2012-08-05"
    sections: All pages
    summary: Updated contacts, took out Sanders County, Montana, and replaced Annex D with a pointer to the state plan.
  - version: "3"
    date: "2013-07-30"
    sections: All pages
    summary: Updated the public copy and the names of agencies.
  - version: "4"
    date: "2013-10-13"
    sections: All pages
    summary: >-
      Moved Chelan, Douglas and Okanogan counties to the North Central region, with small changes to grammar and
      agencies.
  - version: "5"
    date: "2014-04-17"
    sections: All pages
    summary: Major revision.
  - version: "6"
    date: "2015-09-01"
    sections: All pages
    summary: Major revision.
  - version: "7"
    date: "2019-12-23"
    summary: Made a public version, and noted a major revision for 2020.
cite: Record of Changes; Preface; Authority; Annex E
note: >-
  The plan was coordinated with the officials of Annex A and with the area's stations and cable systems. It gives no
  procedure for reviewing or changing it.
