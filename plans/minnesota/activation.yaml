# yaml-language-server: $schema=../../schema/activation.schema.json
criteria:
  - text: >-
      Send an alert only when lives or property need protecting. The plan says to use neither the EAS nor phone alerts
      if any answer below is no.
    questions:
      - Did the situation arise suddenly, or without any way to foresee it?
      - Is life or property in imminent danger?
      - Could it harm many people, or a large area?
      - Must the public be told at once to take shelter or otherwise protect themselves?
      - Can other channels get the information out fast enough?
    question: activation-last-question
    cite: EAS/IPAWS Operations Policies; Checklist for Emergency Response Personnel

situations:
  - when: alert
    roles: [SP, SR]
    steps:
      - Relay every alert from the State, whatever its code. The plan counts on you for all of them.
    cite: "Statewide Activation; Monitoring Categories: State; Annex C, item 3"
  - when: alert
    steps:
      - If you have a newsroom, break in afterwards with the details.
    cite: EAS/IPAWS Operations Policies
  - when: amber-alert
    steps:
      - The Bureau of Criminal Apprehension posts details on its website. You may give updates.
    cite: Statewide Distribution
  - when: unit-fails
    steps:
      - text: If it does not return to your program, you may clear it by sending a weekly test (RWT) by hand.
        only: encoder
    cite: Header Codes
  - when: false-alert
    steps:
      - Give the FCC's Operations Center every detail that you have, within 24 hours.
    cite: False Alerts

  - when: send
    authorities: [county]
    steps:
      - Be sure that you are a certified originator, authorized as an IPAWS Collaborative Operating Group.
      - Write a short, clear message that tells people where to learn more.
      - Send it to IPAWS from your warning software, or through the dispatch center that you have joined with for alerts.
    cite: "EAS/IPAWS Operations Policies; Monitoring Categories: Local; Alerting Procedures, Local"
  - when: backup
    authorities: [county]
    steps:
      - text: >-
          Call your local forecast office. By agreement with you, it may send your message over Weather Radio, IPAWS
          or both. Our copy of the plan does not say which office serves which county.
        call: [nws-grand-forks, nws-duluth, nws-aberdeen, nws-minneapolis, nws-sioux-falls, nws-la-crosse]
      - Give it the message by telephone, fax, e-mail or 800 MHz radio.
    cite: Local Activation; Annex D
  - when: afterwards
    authorities: [county]
    steps:
      - Do not use the EAS for running news. News organizations should follow the alert with the details.
    cite: EAS/IPAWS Operations Policies
  - when: amber-alert
    authorities: [county]
    steps:
      - text: >-
          Only the Bureau of Criminal Apprehension sends one, or a Blue Alert, for which a law enforcement agency asks
          it. Its website has the criteria for each.
        call: [bca]
    cite: Statewide Distribution; EAS Event Code programming recommendations, footnote 3
  - when: send
    authorities: [state-eoc, bca]
    steps:
      - Post the alert to IPAWS, which every participant polls.
    cite: "Monitoring Categories: State"
  - when: backup
    authorities: [state-eoc, bca]
    steps:
      - text: Send the audio over the leased lines to the State Primary and to Minnesota Public Radio.
        call: [WCCO-AM, state-relay]
    cite: "Monitoring Categories: State"
