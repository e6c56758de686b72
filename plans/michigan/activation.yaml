# yaml-language-server: $schema=../../schema/activation.schema.json
criteria:
  - authorities: [county]
    text: >-
      Send an alert only when lives are at risk. Most cable systems and some stations air it with nobody checking it,
      and an alert about anything less can cost you their trust.
    examples:
      - "From nature: a tornado, flash flood, severe winter weather, very heavy snow or widespread fire."
      - "Caused by people: toxic gas, a wide power failure, an industrial explosion, civil disorder or a nuclear incident."
    cite: Section V; Section VII.A, Table 1
  - authorities: [governor, lieutenant-governor, state-police-director, mioc]
    text: The State activates when life and property are in imminent danger statewide or across a large region.
    examples:
      - Floods, tornadoes, severe ice or snow, or widespread fire.
      - Toxic gas, a wide failure of power or communications, an industrial or nuclear incident, or civil disorder.
    cite: Section VIII.B

scripts:
  test-opening: {title: "Before the test, if you wish", words: 9, cite: Appendix F-1}
  monthly-test:
    title: The monthly test
    slots: [area, who sends it]
    words: 58
    cite: Appendix F-1
    note: Your area's plan may have its own.
  test-close: {title: "After the test, if you wish", slots: [call_sign, area], words: 7, cite: Appendix F-1}
  local-opening: {title: Before a local alert, slots: [area], words: 17, cite: Appendix F-2}
  state-opening: {title: Before the Governor's message, words: 25, cite: Appendix F-3}
  south-central-opening: {title: South Central's opening, words: 18, cite: "Appendix K-1, 3"}
  south-central-close: {title: South Central's close, words: 25, cite: "Appendix K-1, 3"}

situations:
  - when: alert
    roles: [SP]
    steps:
      - Relay any state alert at once, whatever its code.
    cite: Section IX.A.2
  - when: alert
    title: A suggested way to forward a local alert by hand
    steps:
      - text: Stop your program. If you wish, introduce the alert.
        script: local-opening
      - Pause a second, and forward the stored alert. Pause again, and go back to your program.
    cite: Appendix F-2
  - when: national-alert
    steps:
      - Stay on the air for further federal or state messages.
    cite: Sections VI.A and VIII.D
  - when: amber-alert
    steps:
      - text: Follow your area's local plan for the rest. The State Police answer questions.
        call: [amber-coordinator]
    cite: Section VIII.B, Table 3
  - when: official-calls
    title: For the State
    roles: [SP]
    steps:
      - >-
        Officials come to you when the State's two centers cannot connect them. Follow the procedure and authentication
        arranged with the State. The plan prints neither.
      - text: "The Governor's message goes out as CEM. After the header and the tone comes this opening:"
        script: state-opening
      - The message follows, for 118 seconds at most, and then the end-of-message code. Go back to your program.
    cite: Section VIII.B; Appendices B, E-1 and F-3
  - when: official-calls
    title: For your own area
    roles: [LP-1, LP-2]
    steps:
      - Answer the 800 MHz radio too. It is the backup for officials and the Weather Service.
      - Follow your area's local plan, which says who may ask for an alert.
      - Refer a city, school or nuclear plant to its county's emergency management office.
    cite: Sections VI.H and VIII.C; Appendix E-4
  - when: our-monthly-test
    steps:
      - Stop your program, introduce the test if you wish, and pause a second. Send the header and 8 seconds of tone.
      - text: Read the script, or play it. It takes 22 seconds, and the whole test should take under 60.
        script: monthly-test
      - Pause a second, send the end-of-message code, and pause again. Close if you wish, and go back to your program.
    cite: Appendix F-1

  - when: send
    authorities: [county]
    steps:
      - Be sure that your local committee or the state committee has authorized you, and follow your area's local plan.
      - Write the message, for an official's recorded voice or for text-to-speech.
      - {text: Open with the area's set words., script: south-central-opening, areas: [south-central]}
      - text: End with its set words. Opening, message and close must fit in two minutes.
        script: south-central-close
        areas: [south-central]
      - Send it from EMnet or another IPAWS encoder. You need IPAWS credentials, and have no direct way without them.
    cite: Sections VII.C, VIII.C and X.B; Appendices E-3, F-2 and K-1
  - when: backup
    authorities: [county]
    steps:
      - text: >-
          Raise your Local Primary stations on the state's 800 MHz radio system. These are office numbers, and Appendix C
          of the published plan has those of their managers and engineers.
        call: [LP-1, LP-2]
      - text: Or ask the State Police, who in some emergencies may send an alert for a county.
        call: [mioc]
    cite: Sections VI.H and VII.A; Appendix E-1
  - when: amber-alert
    authorities: [county]
    steps:
      - text: Only the State sends one. Follow your area's local plan, and ask the State Police.
        call: [amber-coordinator]
    cite: Section VIII.B, Table 3
  - when: send
    authorities: [governor, lieutenant-governor, state-police-director]
    steps:
      - text: Go to either of the State's centers. The State Police send the message to all stations by EMnet.
        call: [seoc, mioc]
      - text: If you cannot speak from either, or connect through one, contact the State Primary.
        call: [WKAR-FM]
    cite: Section VIII.B; Appendix E-1
