# yaml-language-server: $schema=../../schema/activation.schema.json
criteria:
  - text: >-
      Send an alert only when a disaster that could cost lives or do major damage to property is imminent, and you
      believe that the whole area needs to be told. These examples are a yardstick, and not a full list.
    examples:
      - A major fire with evacuations, or a widespread 911 outage.
      - A significant or major spill of hazardous material, as from a derailment, a carrier or a large gas line.
      - A dam failure, or a road failure such as a fallen bridge or a major washout.
      - A natural disaster, such as an eruption, extreme avalanche danger or a major earthquake.
      - Civil disorder, such as a riot or a sniper.
      - From the Weather Service, a warning of severe weather or fast flooding that the public must have at once.
    cite: EAS Criteria; Annex B
    note: >-
      Spokane Dispatch or a backup state agency may call back if it doubts that a request fits. The jurisdiction that
      asked has the last word.

scripts:
  monthly-test:
    title: The monthly test
    slots: [agency]
    words: 33
    cite: Suggested or Example Script of Required Monthly Test
    note: The script is a suggestion, best kept to 9 or 10 seconds. Agencies send the test, and stations relay it.

situations:
  - when: alert
    steps:
      - >-
        It needs no further check if it came from Spokane County Sheriff's Dispatch by way of a Local Primary, over
        Weather Radio, or from a required CAP server.
    cite: Authentication

  - when: send
    title: Through Spokane Dispatch
    authorities: [sheriff, emergency-manager]
    steps:
      - text: Tell the Dispatch Supervisor that you are asking for an activation. Use radio where you can.
        call: [spokane-dispatch]
      - text: >-
          Send the form (the plan's or Dispatch's) quickly. If you cannot, the supervisor will try to take the details.
        call: [activation-form]
      - If Dispatch asks you to authenticate, answer with the code at the foot of the form.
      - Expect the supervisor to confirm, by telephone or e-mail, that the alert has gone out.
    cite: Checklist for Activating EAS; Activation Procedures; Authentication
  - when: send
    title: Or yourself, if lives depend on speed
    authorities: [sheriff, emergency-manager]
    steps:
      - As the event code allows, use AlertSense (Washington, Idaho), your county's own system or both.
      - text: Then tell Spokane Dispatch. If the event involves several counties, Dispatch sends the alert for all of them.
        call: [spokane-dispatch]
    cite: Introduction
  - when: backup
    authorities: [sheriff, emergency-manager]
    steps:
      - text: If Spokane Dispatch has a failure or cannot be reached, ask your state. Go there too for a statewide alert.
        call: [washington-emd, idaho-bhs, montana-des]
    cite: Introduction; Activation Procedures
  - when: afterwards
    authorities: [sheriff, emergency-manager]
    steps:
      - >-
        Tell neighboring dispatch centers promptly, or ask Spokane Dispatch to help. This matters most when the event
        could cross a boundary, as a 911 outage can.
      - >-
        Use the EAS for the first message only. Update the media at least hourly through a public information officer,
        press releases or interviews, and tell them quickly when the event is over.
    cite: Checklist for Activating EAS
