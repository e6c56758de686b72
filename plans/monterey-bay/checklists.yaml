# yaml-language-server: $schema=../../schema/checklists.schema.json
checklists:
  - for: station
    title: Readiness
    items:
      - The equipment is set up for CAE, CFW, HMW, RHW, TOE, LAE, LEW, SMW and SPW (due by June 30, 2003).
      - ADR and DMO messages are not relayed.
      - News and program staff know that an alert must get on the air with the least delay.
      - Staff know the plan's steps for an alert that comes in.
      - text: Staff can authenticate an official who calls, record the message and send it.
        roles: [LP]
    cite: COO-2; COO-4, 4.2 to 4.4
    note: The plan prints no checklist. These are its instructions to stations, gathered together.
forms:
  - title: Warning message
    fields:
      - Event code
      - How long the alert is valid
      - Location (FIPS) codes {location}
      - Your name
      - Your agency {agency}
      - What the emergency is
      - The area affected
      - How long it is expected to last
      - What residents should do
      - Until when (the time of the next information)
    cite: COO-5A, Sample Message; COO-5B, 5.3
    note: For both terminal and telephone activation. Cover who, what, where, when, why and how.
