# yaml-language-server: $schema=../../schema/tests.schema.json
timezone: America/Los_Angeles
monthly:
  # Daytime: each county in turn sends the test to the LP-1
  - months: [jan, jul]
    day: first wednesday
    time: "10:50"
    originator: monterey-county-eoc
    cite: COO-6, 6.1a and 6.2.1
  - months: [mar, sep]
    day: first wednesday
    time: "10:50"
    originator: santa-cruz-county-eoc
    cite: COO-6, 6.1a and 6.2.3
  - months: [may, nov]
    day: first wednesday
    time: "10:50"
    originator: san-benito-county-eoc
    cite: COO-6, 6.1a and 6.2.2
  # Nighttime
  - months: [feb, aug]
    day: first wednesday
    time: "23:50"
    originator: LP-1
    cite: COO-6, 6.1b and 6.3.1
  - months: [apr, oct]
    day: first wednesday
    time: "23:50"
    originator: LP-2
    cite: COO-6, 6.1b and 6.3.2
  - months: [jun, dec]
    day: first wednesday
    time: "23:50"
    originator: chp-ecc
    cite: COO-6, 6.1b and 6.3.3
other:
  - name: Monthly state test
    when: The first Tuesday of each month at about 10:20, unless notice is given of a change.
    day: first tuesday
    time: "10:20"
    originator: state-warning-center
    events: [ADR, DMO]
    cite: COO-6, 6.5 and 6.5.1
    note: >-
      Sent statewide from Sacramento or an alternate site, under one of these two codes and never as an RMT. A station
      may air it within 60 minutes, either as its weekly test or on top of it. It never counts as the area's Required
      Monthly Test.
  - name: Weather Service hotline drill
    when: Once a quarter.
    originator: National Weather Service
    cite: COO-3, 3.6
    note: The Weather Service calls the LP-1 or LP-2 hotline to practice activation without Weather Radio.
rules:
  - title: Carrying the monthly test
    text: >-
      Every broadcast station and cable system carries the monthly test, either together with the LP-1 or up to 60
      minutes later.
    cite: COO-6
  - title: Daytime tests
    text: The county's Emergency Operations Center sends the test to the LP-1, which airs it at the scheduled time.
    cite: COO-6, 6.2
  - title: Script
    text: Day and night tests both use the prescribed script, whoever sends them.
    cite: COO-6, 6.2 to 6.4
cite: COO-6
note: The plan names no time zone. All three counties keep Pacific time.
