monitors-itself:
  fails:
    through its translator:
      edits: [[monitoring.yaml, "[WQSP-FM, WQNA-FM]", "[WQSP-FM, WQNA-FM, W240QB]"]]
      at: W240QB
      says: monitor itself
    repeaters in a ring:
      edits: [[sources.yaml, "  WQYY-FM: {service: fm, repeats: WQZZ-FM}\n  WQZZ-FM: {service: fm, repeats: WQYY-FM}"]]
      says: WQYY-FM repeats itself, through WQZZ-FM
  passes:
    a repeater of a repeater: {edits: [[sources.yaml, "  WQZZ-FM: {service: fm, repeats: W240QB}"]]}
    another station's translator: {edits: [[monitoring.yaml, "WQSP-FM, KQW40]", "WQSP-FM, W240QB]"]]}
two-sources:
  fails:
    a station and its translator:
      edits: [[monitoring.yaml, "[WQCA-FM, WQSP-FM]", "[WQNB-AM, W240QB]"]]
      says: only WQNB-AM
      also: [primary-unmonitored, single-point, test-reach]
  passes:
    a station and another's translator: {edits: [[monitoring.yaml, "[WQCA-FM, WQSP-FM]", "[WQCA-FM, W240QB]"]]}
assignment-conflict:
  fails:
    two that differ: {edits: [[monitoring.yaml, "  - {for: {area: coast}, required: [WQCA-FM, WQPE-AM]}"]], says: differs}
  passes:
    two that agree:
      edits: [[monitoring.yaml, "  - {for: {area: coast}, required: [WQSP-FM, WQCA-FM], alternates: [WQPE-AM]}"]]
national-unreached:
  fails:
    sources that lack it:
      edits: [[monitoring.yaml, "[WQCA-FM, WQSP-FM]", "[KQW40, state-police]"]]
      says: area:coast
      also: [primary-unmonitored]
    no origin at all:
      edits:
        - [sources.yaml, "[PEP, LP-1]", "[NP, LP-1]"]
        - [sources.yaml, "    origin_of: [national]\n", ""]
      at: "WQPE-AM:"
      says: "nothing in the plan originates the national alert. Give origin_of: [national]"
  passes:
    two more that have it: {edits: [[monitoring.yaml, "[WQCA-FM, WQSP-FM]", "[KQW40, WQCA-FM, WQSP-FM]"]]}
single-point:
  fails:
    Weather Radio is no second path:
      edits: [[monitoring.yaml, "[WQCA-FM, WQSP-FM]", "[WQCA-FM, KQW40]"]]
      says: losing WQCA-FM
  passes:
    a satellite is one: {edits: [[monitoring.yaml, "[WQCA-FM, WQSP-FM]", "[WQCA-FM, uplink]"]]}
incomplete:
  fails:
    a role and no assignment:
      edits: [[sources.yaml, "  WQZZ-FM: {service: fm, county: '033015', roles: [LP-2]}"]]
      says: WQZZ-FM
      also: [primary-unmonitored]
  passes:
    no role, so it follows its area: {edits: [[sources.yaml, "  WQZZ-FM: {service: fm, county: '033015'}"]]}
assignment-unused:
  fails:
    for a translator:
      edits: [[monitoring.yaml, "stations: [WQNA-FM, WQCA-FM]", "stations: [WQNA-FM, WQCA-FM, W240QB]"]]
      at: W240QB
      says: follows no assignment
  passes:
    for a station: {edits: [[monitoring.yaml, "stations: [WQNA-FM, WQCA-FM]", "stations: [WQNA-FM, WQCA-FM, WQLO-LP]"]]}
via-unfed:
  fails:
    a translator of another station:
      edits: [[monitoring.yaml, "required: [WQCA-FM, WQSP-FM]", "required: [WQCA-FM, {source: WQPE-AM, via: W240QB}]"]]
      at: "W240QB}"
      says: "repeats: WQPE-AM"
  passes:
    a station that monitors it:
      edits: [[monitoring.yaml, "required: [WQCA-FM, WQSP-FM]", "required: [WQCA-FM, {source: uplink, via: WQSP-FM}]"]]
except-unused:
  fails:
    a station in another area: {edits: [[monitoring.yaml, "{area: coast}", "{area: coast, except: [WQKE-FM]}"]], says: WQKE-FM}
    a station that is not named:
      edits: [[monitoring.yaml, "[WQNB-AM]}", "[WQNB-AM], except: [WQKE-FM]}"]]
      says: WQKE-FM is excepted
    a station without the role:
      edits: [[monitoring.yaml, "  - {for: {roles: [LP-2], except: [WQKE-FM]}, required: [WQPE-AM, WQSP-FM]}"]]
      says: WQKE-FM is excepted
    a station in another county: {edits: [[monitoring.yaml, "except: [WQKE-FM]", "except: [WQLO-LP]"]], says: WQLO-LP}
  passes:
    a station with the role:
      edits: [[monitoring.yaml, "  - {for: {roles: [LP-2], except: [WQSP-FM]}, required: [WQPE-AM, WQSP-FM]}"]]
    no exception: {edits: [[monitoring.yaml, ", except: [WQKE-FM]", ""]]}
input-shared:
  fails:
    two entries on one input:
      edits: [[monitoring.yaml, "KQW40, input: 3", "KQW40, input: 2"]]
      at: "input: 2"
      says: input 2 already has WQSP-FM
    a choice of two on one input:
      edits: [[monitoring.yaml, "source: KQW40,", "any_of: [KQW40, WQCA-FM], choose: 2,"]]
      at: "input: 3"
      says: 2 sources on 1 input
  passes:
    either of two inputs:
      edits: [[monitoring.yaml, "KQW40, input: 3", "KQW40, input: [2, 3]"]]

entry-twice:
  fails:
    required and recommended: {edits: [[monitoring.yaml, "recommended: [KQW40]", "recommended: [WQNA-FM]"]], says: WQNA-FM}
  passes:
    one choice under both headings:
      edits: [[monitoring.yaml, "recommended: [KQW40]", "recommended: [{any_of: [WQNB-AM, W240QB]}]"]]
