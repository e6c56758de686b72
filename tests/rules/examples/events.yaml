event-unknown:
  fails:
    letters out of order: {edits: [[events.yaml, "TOR:", "TRO:"]], at: TRO, says: TOR (Tornado Warning)}
    in another file: {edits: [[sources.yaml, "    sends: [CDE]"]], at: CDE, says: CDW}
  passes:
    the newest code, in lower case: {edits: [[events.yaml, "  mep: {}"]]}
originator-unknown:
  fails:
    the Weather Service's initials: {edits: [[events.yaml, "[WXR]", "[NWS]"]], at: NWS, says: sends as WXR}
  passes:
    all four: {edits: [[events.yaml, "[WXR]", "[WXR, CIV, EAS, PEP]"]]}
event-retired:
  fails:
    once however often it is used:
      edits: [[events.yaml, "  EAT: {}"], [sources.yaml, "    sends: [EAT]"]]
      at: "EAT: {}"
      says: is retired
  passes:
    a current administrative code: {edits: [[events.yaml, "  ADR: {}"]]}
event-not-federal:
  fails:
    snow squall: {edits: [[events.yaml, "  SQW: {}"]], at: SQW, says: not an FCC event code}
  passes:
    blizzard: {edits: [[events.yaml, "  BZW: {}"]]}
event-federal:
  fails:
    RMT logged from the State:
      edits: [[events.yaml, "within: 60m", "from_state: {action: log}"]]
      says: Remove from_state
    EAN logged: {edits: [[events.yaml, "EAN: {action: relay", "EAN: {action: log"]], at: log, says: at once}
    RMT left to local plans: {edits: [[events.yaml, "within: 60m", "local_plan: true"]], at: "true", says: Remove local_plan}
    EAN held: {edits: [[events.yaml, "within: 0s", "within: 20m"]], at: 20m, says: Write 0s}
    RMT held too long: {edits: [[events.yaml, "within: 60m", "within: 61m"]], at: 61m, says: within 60 minutes}
    RMT voluntary: {edits: [[events.yaml, "within: 60m", "obligation: voluntary"]], at: voluntary, says: required}
    NPT for one county: {edits: [[events.yaml, "NPT: {", "NPT: {only_in: ['033003'], "]], says: Remove only_in}
    RWT ignored: {edits: [[events.yaml, "RWT: {action: log", "RWT: {action: ignore"]], at: ignore, says: must log}
  passes:
    who sends it: {edits: [[events.yaml, "EAN: {", "EAN: {originators: [PEP], "]]}
    a tighter deadline: {edits: [[events.yaml, "within: 60m", "within: 15m"]]}
    left unsaid: {edits: [[events.yaml, "  NPT: {action: relay, within: 0s}\n", ""]]}
event-delay:
  fails:
    from the State: {edits: [[events.yaml, "  EVI: {from_state: {within: 20m}}"]], at: 20m, says: at most 15 minutes}
    a second too long: {edits: [[events.yaml, "within: 2m", "within: 901s"]], at: 901s, says: at most 15 minutes}
    for a role: {edits: [[events.yaml, "{SP: 0s}", "{SP: 1h}"]], at: 1h, says: CEM cannot be held}
  passes:
    the limit itself: {edits: [[events.yaml, "within: 2m", "within: 900s"]]}
event-conflict:
  fails:
    a deadline from the State for what is logged:
      {edits: [[events.yaml, "  EVI: {action: log, from_state: {within: 3m}}"]], at: 3m, says: its action is log}
    a rule for the State on a weather code:
      {edits: [[events.yaml, "  BZW: {originators: [WXR], from_state: {within: 3m}}"]], at: from_state, says: never sends it}
    ignored, with a deadline: {edits: [[events.yaml, "{action: ignore", "{action: ignore, within: 5m"]], at: 5m, says: ignore}
    key stations slower: {edits: [[events.yaml, "{SP: 0s}", "{SP: 10m}"]], at: 10m, says: longer than the rest}
    limited to a far county: {edits: [[events.yaml, 'only_in: ["033015"]', 'only_in: ["036015"]']], says: no one}
  passes:
    limited to a county over the border: {edits: [[events.yaml, 'only_in: ["033015"]', 'only_in: ["050025"]']]}
