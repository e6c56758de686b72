# yaml-language-server: $schema=../../schema/tests.schema.json
timezone: America/Los_Angeles
monthly:
  - months: [jan, feb, mar, apr, may, jun, jul, aug, oct, nov, dec]
    kept_in: the Washington State EAS Plan
    locations: [
      "053001", "053003", "053013", "053019", "053023", "053043", "053051", "053063", "053065", "053075",
      "016009", "016017", "016021", "016035", "016049", "016055", "016057", "016061", "016069", "016079",
      "030053", "030089",
    ]
    duration: 3h
    cite: Tests; Required Monthly Test
    note: Sent for all 22 counties.
  - months: [sep]
    kept_in: the Washington State EAS Plan
    locations: [
      "053001", "053003", "053013", "053019", "053023", "053043", "053051", "053063", "053065", "053075",
      "016000", "030053", "030089", "041045",
    ]
    duration: 3h
    cite: Required Monthly Test; Required Monthly Test Failures
    note: >-
      Coordinated with Idaho, and takes in that whole state and Malheur County, Oregon. Idaho's statewide code stands
      for its 44 counties, because a header holds only 31 locations.
other:
  - name: Weather Service weekly test
    when: Normally each Wednesday, between 11:00 and noon.
    originator: nws-spokane
    events: [RWT]
    cite: Tests
  - name: Station weekly test
    when: At least once a week, on a random day and at a random time that the station picks.
    originator: Each broadcaster and cable system
    events: [RWT]
    cite: Required Weekly Test
    note: >-
      At the least a header and an end-of-message code. The header should name the station's own location, and may add
      every county that it covers. Emergency management and other agencies also choose to send weekly tests.
  - name: State monthly tests
    when: Periodically. The plan gives no dates.
    originator: The states of Washington and Idaho
    cite: Tests
after_missed:
  - If a monitored source's weekly test did not arrive, ask that source why.
  - Where the weekly test would have been logged, log the reason and what was done to put it right.
  - If a monthly test was not received or not forwarded, find the cause, and log it with what was done to put it right.
rules:
  - title: Who sends tests
    text: >-
      A test, random or scheduled, starts from a place that would send a real alert. Besides the states' monthly tests,
      local ones come from Spokane County Sheriff's Dispatch, the Weather Service, or a jurisdiction in the area that
      the committee designates.
    cite: Tests; Required Monthly Test
  - title: Receiving weekly tests
    text: Expect one each week from every broadcast source that you monitor, and log it.
    cite: Required Weekly Test Reception
  - title: Forwarding the monthly test
    text: >-
      Every broadcaster and cable system airs the test within 60 minutes of receiving it, and logs both receipt and
      retransmission. The header should be valid for 3 hours, so that it can pass through several relays. The Washington
      State EAS Handbook has more guidance.
    cite: Required Monthly Test
  - title: When a monthly test fails
    text: >-
      If the test clearly failed, or went out as a DMO or RWT, the agency sends it again only if the fault is plain and
      quick to mend, and no later than 10 minutes after the scheduled time. If it went out as a real alert by mistake,
      the agency sends no second test.
    cite: Required Monthly Test Failures
cite: Tests
note: >-
  The plan names no time zone. Times here are Spokane's. The two Montana counties and the south of Idaho County are an
  hour ahead.
