# yaml-language-server: $schema=../../schema/tests.schema.json
cite: Tests; Annex D
note: The published plan names no time zone. This is the State Primary's; some Indiana counties keep Central Time.
timezone: America/Indiana/Indianapolis
monthly:
  - months: [jan, feb, mar, apr, may, jun, jul, aug, sep, oct, nov, dec]
    unknown: The published plan gives no dates or times for the monthly test.
    originator: WFBQ-FM
    fallback: LP-1
    cite: Tests; Annex D, step 3
other:
  - name: Statewide tests
    when: As often as it takes to be sure that the system works.
    originator: The broadcast chairs of the State Emergency Communications Committee
    cite: Tests
  - name: IPAWS weekly test
    when: Weekly, on FEMA's CAP feed. The published plan gives no day or time.
    originator: ipaws
    events: [RWT]
    cite: Definitions
    note: The committee recommends logging these, as proof that the feed is being monitored.
rules:
  - title: When the state's test does not arrive
    text: If a scheduled test fails to come from the State Primary, each LP-1 originates the monthly test itself.
    cite: Annex D, step 3
  - title: Logging
    text: Log every weekly and monthly test, both those received and those sent.
    cite: EAS Checklist, items 4 and 5; Annex D, step 6
  - title: Television
    text: The monthly test's crawl may run on into the next program element.
    cite: Annex D, step 6
