# yaml-language-server: $schema=../../schema/activation.schema.json
criteria:
  - text: California keeps the EAS for warnings about life or property that cannot wait.
    examples:
      - A tornado or funnel cloud in progress, or a tsunami.
      - An evacuation, for a hazardous spill or a flash flood, say.
      - A child abduction (AMBER Alert).
    cite: Emergency Alert System; Types of Warnings

scripts:
  monthly-test: {title: The monthly test, words: 53, cite: "COO-6, 6.4"}
  station-opening: {title: Before the tones, words: 19, cite: "COO-4, 4.2(d)"}
  station-close: {title: After the message, words: 18, cite: "COO-4, 4.2(e)"}
  request:
    title: The request
    slots: [name and title, agency, location, emergency]
    words: 28
    cite: COO-5B, 5.3(c)
  message-close: {title: Your last line, slots: [agency], words: 12, cite: "COO-5A, Sample Message"}
  weather-opening: {title: The Weather Service's opening, slots: [warning], words: 22, cite: "COO-3, 3.5(c)"}
  weather-close: {title: The Weather Service's close, words: 12, cite: "COO-3, 3.5(c)"}

situations:
  - when: alert
    steps:
      - A Weather Service bulletin marked ACTIVATION REQUESTED needs no further permission. You may air it at once.
      - Never improvise, interpret, shorten or change an alert or a test. No test has singing, music or effects.
    cite: COO-4, 4.3 and 4.4
  - when: official-calls
    roles: [LP]
    steps:
      - >-
        Authenticate with the confidential list, Appendix 1: one of you picks a number, and the other gives its code
        words. If they are wrong, hang up at once.
      - Ask for the event code, duration and location codes.
      - >-
        Start recording and ask for a level. Tell the caller to count down and begin. The last line names the agency and
        its location.
      - Set the location and event codes on the terminal, and cue the recording.
      - {text: "Fade the program and announce:", script: station-opening}
      - {text: "Activate the terminal, read or play the message, and announce:", script: station-close}
      - Go back to your program, with no comment on the incident. Repeat the main points every 5 to 10 minutes if you can.
      - Log it, and see that the FCC in Washington, D.C. is told in writing.
    cite: COO-4, 4.2; COO-5B, 5.4; COO-7, 7.0
  - when: our-monthly-test
    steps:
      - text: Send the header and tone, and read the script word for word.
        script: monthly-test
      - Send the end-of-message code. The test should last about 30 seconds.
    cite: COO-4, 4.4; COO-6, 6.3 and 6.4

  - when: send
    title: From your EAS terminal
    authorities: [monterey-county-eoc, san-benito-county-eoc, santa-cruz-county-eoc, chp-ecc]
    steps:
      - Write the warning out on the form. It goes on the air in your own voice.
      - Start the terminal as its maker directs.
      - {text: "After the header, read the message or play your recording. Its last line is:", script: message-close}
      - Send the end-of-message code. Do not forget it.
      - {text: "Call the LP-1 to confirm that it arrived, or the LP-2 if you cannot get through.", call: [LP-1, LP-2]}
    cite: COO-5A, 5.1
  - when: backup
    title: By telephone
    authorities: [monterey-county-eoc, san-benito-county-eoc, santa-cruz-county-eoc, chp-ecc]
    steps:
      - Fill in the form, and have the confidential authentication list at hand.
      - {text: "Call the LP-1, or the LP-2 if you cannot get through.", call: [LP-1, LP-2]}
      - {text: "Make the request in the plan's required words, and authenticate.", script: request}
      - Give the event code, duration and location codes. Settle whether it airs live or recorded, and now or later.
      - >-
        If asked for a level, say "level" five times in your reading voice. On the go-ahead, count down from five and
        read it yourself, clearly and evenly.
    cite: COO-4, 4.1(c); COO-5B
  - when: afterwards
    authorities: [monterey-county-eoc, san-benito-county-eoc, santa-cruz-county-eoc, chp-ecc]
    steps:
      - >-
        Enter the text in EDIS, the state's text feed, as soon as you can, so that television and cable can show it to
        viewers who are deaf or hard of hearing. After sending from a terminal, this applies only if you have EDIS.
      - Listen to the LP-1 and LP-2 for the relay.
    cite: COO-5A, 5.1(f) and (g); COO-5B, 5.6
  - when: backup
    title: When the Weather Radio transmitter is down
    authorities: [weather-service]
    steps:
      - {text: "Call the LP-1, or the LP-2 if you cannot get through.", call: [LP-1, LP-2]}
      - Say who you are, what your position is and why you are activating. Be ready to authenticate.
      - Give the event code, the duration and the location codes.
      - If asked for a level, say "level" five times, as loudly as you will read.
      - {text: "On the go-ahead, count down from five and open.", script: weather-opening}
      - {text: "Read slowly and clearly, for 120 seconds at most, and close.", script: weather-close}
      - Stay silent until the station confirms that it has the message. If anything went wrong, do it again together.
    cite: COO-3, 3.5
