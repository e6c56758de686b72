# yaml-language-server: $schema=../../schema/checklists.schema.json
checklists:
  - for: station
    title: Readiness
    items:
      - The equipment is set up for CAE, CFW, HMW, RHW, TOE, LAE, LEW, SMW and SPW (due by June 30, 2003).
      - ADR and DMO messages are not relayed.
      - News and program staff know that an alert must get on the air with the least delay.
      - Staff know that a Weather Service bulletin marked ACTIVATION REQUESTED needs no further permission.
      - Staff know not to improvise, interpret, shorten or change an alert or a test.
      - text: Staff can authenticate an official who calls, record the message and send it.
        roles: [LP]
    cite: COO-2; COO-4, 4.2 to 4.4
    note: The plan prints no checklist. These are its instructions to stations, gathered together.
  - for: originator
    title: Activating from an EAS terminal
    items:
      - Write the warning out, and cut it to 45 seconds.
      - Start the terminal as its maker directs.
      - Read or play the message after the header.
      - Send the end-of-message code.
      - Call the LP-1 to confirm that it arrived, or the LP-2 if you cannot get through.
      - Put the text into EDIS at once, if you have access.
      - Listen for the relay on the LP-1 and LP-2.
    cite: COO-5A, 5.1
  - for: originator
    title: Activating by telephone
    items:
      - Have the event code, duration, location codes and authentication list ready.
      - Write the warning out, and cut it to 45 seconds.
      - Call the LP-1, or the LP-2 if you cannot get through.
      - Give your name, title and organization, the area and the emergency, and authenticate.
      - Agree with the station whether it airs live or recorded, and now or later.
      - Give an audio level, wait for the go-ahead, count down from five and read the message.
      - Put the text into EDIS at once.
    cite: COO-5B
forms:
  - title: Warning message
    fields:
      - Event code
      - Location (FIPS) codes
      - Your name and agency
      - What the emergency is
      - The area affected
      - How long it is expected to last
      - What residents should do
      - Until when (the time of the next information)
      - The agency to name in the closing line
    cite: COO-5A, Sample Message
    note: For both terminal and telephone activation. Cover who, what, where, when, why and how.
