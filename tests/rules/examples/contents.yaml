plan-contents:
  fails:
    header codes: {edits: [[events.yaml, "events:", "events: {}\nnote: |"]], says: 11.21(b)(1)}
    distribution: {edits: [[procedures/alerts.md, "distribution, ", ""]], says: 11.21(b)(2)}
    activation: {edits: [[procedures/alerts.md, "activation, ", ""]], says: "topics: [activation]"}
    authorities: {edits: [[contacts.yaml, "authorities:\n  - role: Dispatch\n    levels: [local]\n    through: [ipaws]", "contacts: []"]], says: may activate}
    CAP: {edits: [[monitoring.yaml, "cap: [ipaws]"]], says: "topics: [cap]"}
    boosters: {edits: [[procedures/alerts.md, ", boosters", ""]], says: "WQSP-FM, WQNA-FM and WQCA-FM"}
    boosters of a recommended source and of an alternate:
      edits:
        - [procedures/alerts.md, ", boosters", ""]
        - [sources.yaml, "city: Concord", "boosters: none"]
        - [sources.yaml, "city: Berlin", "boosters: silent"]
        - [sources.yaml, "city: Dover", "boosters: simulcast"]
        - [monitoring.yaml, "alternates: [WQPE-AM]", "alternates: [WQKE-FM]"]
        - [monitoring.yaml, "recommended: [KQW40]", "recommended: [WQLO-LP]"]
      says: WQKE-FM and WQLO-LP
    testing: {edits: [[procedures/alerts.md, "testing, ", ""]], says: 11.21(b)(5)}
    satellite: {edits: [[sources.yaml, "medium: satellite", "medium: internet"]], says: 11.21(b)(6)}
    governance: {edits: [[governance.yaml, "selection:", "note:"]], says: way of choosing members}
    certification: {edits: [[governance.yaml, "certified_by:", "note:"]], says: 11.21(b)(8)}
    languages: {edits: [[procedures/alerts.md, "multilingual, ", ""]], says: do not speak English}
  passes:
    a local plan: {edits: [[plan.yaml, "kind: state", "kind: local"], [contacts.yaml, "authorities:\n  - role: Dispatch\n    levels: [local]\n    through: [ipaws]", "contacts: []"]]}
    boosters stated station by station:
      edits:
        - [procedures/alerts.md, ", boosters", ""]
        - [sources.yaml, "city: Concord", "boosters: none"]
        - [sources.yaml, "city: Berlin", "boosters: silent"]
        - [sources.yaml, "city: Dover", "boosters: simulcast"]
review-overdue:
  fails:
    a year and a day: {edits: [[governance.yaml, "2026-09-15", "2025-11-30"]], at: "2025-11-30", says: overdue}
    by the effective date:
      edits: [[governance.yaml, "  last_met: 2026-09-15\n", ""], [plan.yaml, "2026-10-01", "2025-11"]]
      says: no yearly review
      also: [plan-contents]
    a new effective date, with no meeting:
      edits: [[governance.yaml, "  last_met: 2026-09-15\n", ""]]
      says: no yearly review is recorded
      also: [plan-contents]
  passes:
    a year to the day: {edits: [[governance.yaml, "2026-09-15", "2025-12-01"]]}
    an old plan, lately reviewed: {edits: [[plan.yaml, "2026-10-01", "2016-10-01"]]}
    a local plan: {edits: [[plan.yaml, "kind: state", "kind: local"], [governance.yaml, "2026-09-15", "2020-01-01"]]}
date-unlikely:
  fails:
    a mistyped year: {edits: [[plan.yaml, "2026", "2062"]], at: "2062", says: Check the year}
    a meeting yet to be held: {edits: [[governance.yaml, "2026", "2028"]], at: "2028", says: in the future}
  passes:
    a plan for next year: {edits: [[plan.yaml, "2026", "2027"]]}
filing-record:
  fails:
    a version yet to come:
      edits: [[governance.yaml, "filings: [{version: '2.0', filed: 2026-09-01}]\n"]]
      at: "'2.0'"
      says: the plan is only at 1.0
    approved before it was filed:
      edits: [[governance.yaml, "filings: [{version: '1.0', filed: 2026-09-01, approved: 2026-08-01}]\n"]]
      at: "2026-08-01"
      says: before it was filed
    approved and returned:
      edits: [[governance.yaml, "filings: [{version: '1', filed: 2026-09-01, returned: 2026-09-09, approved: 2026-10-01}]\n"]]
      at: "2026-10-01"
      says: both approved and returned
  passes:
    approved that day: {edits: [[governance.yaml, "filings: [{version: '1', filed: 2026-09-01, approved: 2026-09-01}]\n"]]}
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
