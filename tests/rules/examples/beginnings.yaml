to-do:
  fails:
    no event decided:
      edits: [[events.yaml, "events:", "events: {TOR: {}}\nnote: |"]]
      at: "events:"
      says: no state or local event has been given an action
    no test scheduled:
      edits:
        - - tests.yaml
          - "monthly:"
          - "monthly:\n  - {months: [jan, feb, mar, apr, may, jun, jul, aug, sep, oct, nov, dec], unknown: Not set}\nnote: |"
      at: "monthly:"
      says: no monthly test has been scheduled
  passes:
    one event decided: {edits: [[events.yaml, "events:", "events: {TOR: {}, ADR: {action: log}}\nnote: |"]]}
    a transcription:
      edits:
        - [events.yaml, "events:", "events: {TOR: {}}\nnote: |"]
        - [plan.yaml, "unofficial: {of: The printed plan, dated: \"2026\"}\n"]
