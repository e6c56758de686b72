# yaml-language-server: $schema=../../schema/tests.schema.json
cite: Annex A
note: The plan names no time zone. All of Minnesota keeps Central time.
timezone: America/Chicago

monthly:
  - months: [jan, mar, may, jul, sep, nov]
    day: first wednesday
    time: "13:44"
    originator: state-eoc
    on_holiday: bca
    cite: Annex A, Required Monthly Test
  - months: [feb, apr, jun, aug, oct, dec]
    day: first wednesday
    time: "22:44"
    originator: bca
    cite: Annex A, Required Monthly Test

other:
  - name: Required Weekly Test
    when: Every week but that of the monthly test, on a random day and at a random time, day or night.
    originator: Each participant
    events: [RWT]
    cite: Annex A, Required Weekly Test
    note: A weekly test that you receive needs a log entry and nothing more.
  - name: National Periodic Test
    when: When FEMA schedules it.
    originator: FEMA
    events: [NPT]
    cite: Annex A, National Periodic Tests
    note: >-
      Relay it at once, then report to the FCC's EAS Test Reporting System (ETRS). Part 1 is due by 11:59 p.m. EDT on
      the test day, Part 2 within 24 hours and Part 3 within 45 days.

off_air:
  action: log
  cite: Missed Alerts; Annex A, Required Monthly Test
  note: >-
    A station that was off the air, by schedule or by accident, need not relay the monthly test. Within one week it
    should log the time of any test or alert that it missed.

after_missed:
  - Check that the encoder/decoder is working, and read its system logs.
  - Check each receiver for a good signal, a good audio level and undistorted audio.
  - Check the connection to IPAWS-OPEN.
  - Ask on the state's EAS mailing list, eas@eas.talklist.com, whether other participants had the same trouble.
  - Try to learn whether your source aired the test.
  - Write what you found in the EAS log.

rules:
  - title: Who must test
    text: >-
      The weekly and monthly rules bind every participant. A station that carries no local alerts must still relay the
      monthly test. Wired and wireless cable systems should look up their testing duties in 47 CFR Part 11.
    cite: Annex A, Testing
  - title: Class D FM and low-power TV
    text: >-
      These stations need a decoder but no encoder, and send no weekly test. They relay the monthly test without its
      header codes and attention signal. Low-power TV must show all EAS information on screen, like any TV station.
    cite: Annex A, Testing
  - title: Translators
    text: FM and TV translators need no EAS equipment, and the test rules do not apply to them.
    cite: Annex A, Testing
  - title: Your location code
    text: Set your equipment's local area to include at least the county of your city of license.
    cite: Annex A, County-Location Codes
  - title: Relaying the monthly test
    text: >-
      Stand by for the test during its week, and relay it within 60 minutes of receiving it. Change nothing but the
      sender ID, and keep the audio. Log when it arrived and when you sent it. It counts as that week's weekly test.
      (The published plan says that the location code may change: see the errata.)
    cite: Annex A, Required Monthly Test
  - title: The log
    text: >-
      Log every EAS message that you receive or send. Each week the Chief Operator or a designee checks that the log
      shows the tests from each assigned source and the station's own, and signs it. Keep logs for two years. FCC agents
      and inspectors of the Alternative Broadcast Inspection Program may ask for them.
    cite: Annex A, Logging
  - title: A test not received or not sent
    text: >-
      The Chief Operator or a designee must find the cause and, if the fault lies with the station, fix it and keep it
      from happening again. File an account with that month's log, with the explanations that your assigned sources
      gave. Missed and impaired alerts are discussed on the state's EAS mailing list.
    cite: Annex A, Logging
