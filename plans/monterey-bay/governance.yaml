# yaml-language-server: $schema=../../schema/governance.schema.json
committees:
  - name: Monterey Bay Area Local Emergency Communications Committee (LECC)
    duties:
      - Administers this plan and puts it into effect.
      - With the state, decides which Weather Service watches, advisories and statements go out over the EAS.
    selection: The chair of the state committee appoints the LECC's Chair and Vice Chair.
    cite: Types of Warnings; Local Area EAS Plan
  - name: California State Emergency Communications Committee (SECC)
    duties:
      - Its chair approves this plan, which takes effect on the day of that signature.
      - Concurs in major changes.
    selection: The FCC appoints its Chair and Vice Chair.
    cite: Local Area EAS Plan; Statement; Revisions
legal_authority:
  - The FCC's mandate for a Local Area EAS Plan
  - 47 CFR 11.61(a)(1), for the monthly test
major_change:
  covers: Changes such as a different LP station, or new dates or times for the monthly test.
  approvers:
    - LECC Chair
    - LECC Vice Chair
    - State Emergency Communications Committee
    - Federal Communications Commission
  steps:
    - Revise the order. Mark the page by a revision number after the order's number (COO-2 Rev 1) and by a footnote.
    - Enter the change on the revisions page.
    - Draw up a Revision Addendum Request-Transmittal.
    - Get the LECC's Chair and Vice Chair to sign it.
    - Attach it to the revised order.
    - Send both to the EAS Manager at the Governor's Office of Emergency Services, who gets the SECC and FCC to sign.
    - Once the FCC has approved, the LECC Chair sends the change to every member of the LECC.
  cite: Revisions
  note: Going through the EAS Manager keeps the state plan up to date.
minor_change:
  covers: A new telephone number, or a change in who may activate.
  steps:
    - Revise the order, put a revision number after its number (COO#5 r1), and show the revision in the footer.
    - Enter the change on the revision control page.
    - >-
      The LECC Chair sends it, under a dated cover letter, to every station, entity and government, to the SECC, and to
      the EAS Desk at the state Office of Emergency Services.
  cite: Revisions
approvals:
  - role: Chair
    organization: Monterey Bay Area Local Emergency Communications Committee
  - role: Vice Chair
    organization: Monterey Bay Area Local Emergency Communications Committee
  - role: Meteorologist in Charge, San Francisco Bay Area
    organization: National Weather Service
  - role: Emergency Services Manager
    organization: Monterey County
  - role: Emergency Services Administrator
    organization: Santa Cruz County
  - role: Director of Emergency Services
    organization: San Benito County
  - role: Monterey Area Commander
    organization: California Highway Patrol
  - role: Chair
    organization: California State Emergency Communications Committee
  - role: Signatory (office not given)
    organization: Governor's Office of Emergency Services
  - role: Signatory (office not given)
    organization: Federal Communications Commission
    cite: Local Area EAS Plan; Statement
    note: The text calls for this signature, but the signature page has no line for it.
distribution:
  - to: All stations and cable systems, and the emergency managers and agencies concerned
    cite: Statement
    note: The LECC Chair has copies sent once the FCC has signed.
revisions:
  - date: "1999-02-02"
    summary: The plan's original date.
    cite: Cover
  - date: "2002-12-06"
    summary: Major revision. The plan does not say what changed.
    cite: Cover
cite: Local Area EAS Plan; Statement; Signatures; Revisions
note: >-
  The plan is split into orders so that one can be revised without the rest, and amendments become part of it by
  reference. No signature is dated in our copy. The printed revision history holds only an example.
