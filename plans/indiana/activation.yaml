# yaml-language-server: $schema=../../schema/activation.schema.json
criteria:
  - text: >-
      The EAS is for an emergency, threatened or under way, that puts life and property in extraordinary danger. These
      are examples, and not a full list.
    examples:
      - "From nature: a tornado, flash flood, ice, heavy snow or widespread fire."
      - "Caused by people: toxic gas, a wide power failure, an industrial explosion, civil disorder or a nuclear incident."
    cite: Purpose; Definitions

scripts:
  request: {title: The request, slots: [name and title, agency, authentication], words: 20, cite: "Implementation, A.3(a)"}
  interruption: {title: Before the tones, words: 13, cite: "Implementation, B.1(a)"}
  activation: {title: After the tones, slots: [authority, time], words: 18, cite: "Implementation, B.1(c)"}
  termination: {title: The termination, words: 20, cite: "Implementation, B.5"}
  test-opening: {title: Before the test, slots: [call_sign, area], words: 14, cite: "Annex D, step 2"}
  monthly-test: {title: The monthly test, words: 68, cite: "Annex D, step 4"}

situations:
  - when: alert
    steps:
      - Management decides whether to carry a state alert. Record it, and air only confirmed facts.
      - text: >-
          To carry one by hand, announce the break, send the header and tone, say who asked and when, air the message,
          and send the end-of-message code. The words are in the published plan, Implementation, B.1.
        only: encoder
    cite: Implementation, B.1 to B.4
  - when: monthly-test
    steps:
      - {text: Stop your program and announce it., script: test-opening}
      - {text: "Show an EAS slide, and give the header's data in picture and sound.", only: television}
      - text: Relay the codes, tone and message. Never skip the end-of-message code.
        only: encoder
      - {text: "Relay its message, or read the script.", script: monthly-test, only: decoder-only}
    cite: Annex D
  - when: amber-alert
    steps:
      - Air it at once if you can, exactly as received. Your legal immunity depends on adding nothing.
      - >-
        You are urged to repeat it at least every 30 minutes for two hours, then hourly for three. After a new
        activation, start over.
      - {text: Give callers with a sighting the tip line., call: [amber-tips]}
      - Do not say that it has ended until the State Police tell you so.
    cite: Annex H
  - when: official-calls
    title: For a statewide alert
    roles: [SP]
    steps:
      - text: Authenticate, as your management has arranged. One way is to call back.
        call: [state-eoc, nws-indianapolis]
      - {text: "Start recording if you can, and announce:", script: interruption}
      - {text: "Send the header and the attention signal, and announce:", script: activation}
      - Air the message, with who it came from and when it arrived. Repeat it as needed.
      - text: >-
          If that is all, send the end-of-message code. If the official keeps it open, wait for notice of the
          termination, announce this, and then send the code.
        script: termination
      - Go back to your program, and log what happened.
    cite: Implementation, B; Annex B
  - when: official-calls
    title: For your own area
    roles: [LP]
    steps:
      - text: Local authorities may ask you to send an alert. Follow your area's own procedure.
        question: local-procedures
    cite: General Procedures, D; Introduction
  - when: our-monthly-test
    steps:
      - Announce it as for a test that comes in. Send the header and the attention signal.
      - {text: Read the script., script: monthly-test}
      - Send the end-of-message code. Never skip this. Go back to your program, and log the test.
    cite: Annex D

  - when: send
    title: If you have IPAWS alerting authority
    authorities: [county]
    steps:
      - text: Send it for your county through the IPAWS portal.
        question: county-portal
    cite: Definitions; General Procedures, F
  - when: send
    title: Or through a station
    authorities: [local-authority]
    steps:
      - text: Ask your area's Local Primary to send it, by your area's own procedure.
        call: [LP-1, LP-2]
        question: local-procedures
    cite: General Procedures, D
  - when: send
    authorities: [governor, lieutenant-governor, emergency-management, state-police, weather-service]
    steps:
      - {text: "Contact the State Primary as early as you can, and authenticate as agreed beforehand.", call: [WFBQ-FM]}
      - Settle with its staff whether the message is live or recorded, and immediate or delayed.
      - {text: "Record your announcement, preferably in the order of the form.", script: request}
      - Stay on the line if needed.
    cite: Implementation, A
  - when: amber-alert
    authorities: [local-authority, county]
    steps:
      - >-
        Be sure of all four conditions. The child is under 18. The child is thought to have been abducted and to be at
        risk of serious injury or death. There is enough of a description for a broadcast to be of use. The law
        enforcement agency with jurisdiction recommends the alert.
      - text: Give the basic facts to the State Police, who verify them and send the alert.
        call: [state-police-communications]
    cite: Annex H
  - when: afterwards
    authorities: [governor, lieutenant-governor, emergency-management, state-police, weather-service]
    steps:
      - When it is over, issue the termination.
    cite: Implementation, A.5
