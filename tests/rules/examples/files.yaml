syntax:
  fails:
    a tab in the indent: {edits: [[sources.yaml, "    frequency: 610", "\tfrequency: 610"]], says: tab}
    areas that cannot be read bring no other finding:
      edits: [[areas.yaml, "  north:", "\tnorth:"], [contacts.yaml, "contacts: [{role: Chair, about: [north]}]"]]
      says: tab
  passes:
    a comment: {edits: [[sources.yaml, "frequency: 610", "frequency: 610  # by day"]]}
comment-in-text:
  fails:
    a number:
      edits: [[sources.yaml, "city: Keene", "city: Keene\n    note: Use receiver #2 when the main is down"]]
      at: "#2"
      says: 'Write "Use receiver #2 when the main is down"'
    a number after a space:
      edits: [[sources.yaml, "city: Keene", "city: Keene\n    note: Studio in suite # 12"]]
      says: is read as "Studio in suite"
    a key of the telephone:
      edits: [[tests.yaml, "after_missed:\n  - Call the duty desk and press # to leave a message"]]
      says: '"Call the duty desk and press # to leave a message"'
    a hashtag on a second line:
      edits: [[sources.yaml, "city: Keene", "city: Keene\n    note: Posts its\n      outages as #NHAlert"]]
      says: '"Posts its outages as #NHAlert"'
    a line that starts with one:
      edits: [[sources.yaml, "city: Keene", "city: Keene\n    note: Use receiver\n      #2 at night"]]
      says: '"Use receiver #2 at night"'
    a name:
      edits: [[sources.yaml, "name: Satellite uplink", "name: Satellite uplink #1"]]
      says: '"Satellite uplink #1"'
  passes:
    in quotes: {edits: [[sources.yaml, "city: Keene", "city: Keene\n    note: 'Use receiver #2' #2 is the spare"]]}
    in a block: {edits: [[sources.yaml, "city: Keene", "city: Keene\n    note: >-\n      Use receiver #2"]]}
    an ordinary comment: {edits: [[sources.yaml, "city: Keene", "city: Keene # ask the engineer"]]}
    one with no space: {edits: [[sources.yaml, "city: Keene", "city: Keene #checked in May"]]}
    one that starts with a year: {edits: [[sources.yaml, "city: Keene", "city: Keene # 2019 license"]]}
    a reminder: {edits: [[sources.yaml, "city: Keene", "city: Keene #TODO confirm"]]}
    after a number: {edits: [[sources.yaml, "frequency: 101.9", "frequency: 101.9 #2 transmitter"]]}
    on a line of its own: {edits: [[sources.yaml, "city: Keene", "city: Keene\n    #2 on the list"]]}
duplicate-key:
  fails:
    an event twice: {edits: [[events.yaml, "  FFW: {}\n"]], at: FFW, says: FFW}
  passes:
    another event: {edits: [[events.yaml, "  FLW: {}\n"]]}
schema:
  fails:
    a source and a choice at once:
      edits: [[monitoring.yaml, "- any_of: [WQNB-AM, W240QB]", "- {source: WQSP-FM, any_of: [WQNB-AM, W240QB]}"]]
      says: either one source or a choice
    a choice heard through one station:
      edits: [[monitoring.yaml, "- any_of: [WQNB-AM, W240QB]", "- {any_of: [WQNB-AM, W240QB], via: WQSP-FM}"]]
      says: via is for one source
    a date with two readings: {edits: [[governance.yaml, "2026-09-15", "9/10/2026"]], says: Write 2026-09-10 or 2026-10-09}
    a list for one value: {edits: [[sources.yaml, "city: Keene", "city: [Keene]"]], says: "must be text, not a list"}
    a mapping for one value: {edits: [[sources.yaml, "city: Keene", "city: {name: Keene}"]], says: city must be text}
    a misspelt key: {edits: [[sources.yaml, "frequency: 610", "frequncy: 610"]], at: frequncy, says: frequency}
    a source set aside is still known: {edits: [[sources.yaml, "service: am", "service: radio"]], at: radio, says: radio}
    a misspelt top key loses no source: {edits: [[sources.yaml, "sources:", "sorces:"]], at: sorces, says: sources}
  passes:
    a unit after the frequency: {edits: [[sources.yaml, "frequency: 610", "frequency: 610 kHz"]]}
waiver-unused:
  fails:
    nothing to waive:
      edits: [[waivers.yaml, "waivers: [{rule: frequency, subject: WQKE-FM, reason: x}]"]]
      at: WQKE-FM
      says: matches no finding
    the wrong subject:
      edits: [[events.yaml, "  NIC: {}\n"], [waivers.yaml, "waivers: [{rule: event-retired, subject: EAT, reason: x}]"]]
      says: has findings for NIC
      also: [event-retired]
    all is no blanket:
      edits: [[events.yaml, "  NIC: {}\n"], [waivers.yaml, "waivers: [{rule: event-retired, subject: all, reason: x}]"]]
      says: matches no finding
      also: [event-retired]
    a misspelt rule:
      edits: [[waivers.yaml, "waivers: [{rule: frequncy, subject: WQKE-FM, reason: x}]"]]
      at: frequncy
      says: Did you mean frequency?
    a fault of the file:
      edits: [[plan.yaml, "colour: red\n"], [waivers.yaml, "waivers: [{rule: schema, subject: colour, reason: x}]"]]
      says: cannot be waived
      also: [schema]
    the same waiver twice:
      edits:
        - [events.yaml, "  NIC: {}\n"]
        - [waivers.yaml, "waivers:\n- {rule: event-retired, subject: NIC, reason: x}\n"]
        - [waivers.yaml, "- {rule: event-retired, subject: nic, reason: y}\n"]
      says: already on line 2
    plans that have come to agree:
      beside: neighbour
      edits: [[waivers.yaml, "waivers: [{rule: plans-disagree, subject: WQKE-FM, reason: x}]"]]
      says: matches no finding
  passes:
    in use, however it is spelt:
      edits:
        - [sources.yaml, "101.9", "101.8"]
        - [waivers.yaml, "waivers: [{rule: Frequency, subject: wqke (fm), reason: x}]"]
    its rule was skipped for a damaged file:
      edits:
        - [areas.yaml, "  north:", "\tnorth:"]
        - [waivers.yaml, "waivers: [{rule: area-split, subject: '033007', reason: x}]"]
      also: [syntax]
    the other plan is not being checked:
      edits: [[waivers.yaml, "waivers: [{rule: plans-disagree, subject: WQKE-FM, reason: x}]"]]
waiver-expired:
  fails:
    the day after, and it still waives:
      edits:
        - [sources.yaml, "101.9", "101.8"]
        - [waivers.yaml, "waivers: [{rule: frequency, subject: WQKE-FM, reason: x, expires: 2026-11-30}]"]
      at: "2026-11-30"
      says: expired on 2026-11-30
  passes:
    on its last day:
      edits:
        - [sources.yaml, "101.9", "101.8"]
        - [waivers.yaml, "waivers: [{rule: frequency, subject: WQKE-FM, reason: x, expires: 2026-12-01}]"]
plans-disagree:
  fails:
    on a frequency:
      beside: neighbour
      edits: [[sources.yaml, "101.9", "101.7"]]
      at: "101.7"
      says: WQKE-FM is 101.7 MHz here, but 101.9 MHz in neighbour
    on a county, under another spelling of the call sign:
      beside: neighbour
      edits:
        - [sources.yaml, "WQTV-TV:", "WQTV:"]
        - [sources.yaml, "\"033011\"\n    coverage", "\"033001\"\n    coverage"]
      says: Belknap County, NH here, but Hillsborough County, NH
    with its state plan, on an event:
      under: part_of
      edits: [[events.yaml, "within: 2m", "within: 3m"]]
      says: "TOR: required relay within 3 minutes from WXR here, but required relay within 2 minutes from WXR in state"
    with its state plan, on sources:
      under: part_of
      edits: [[monitoring.yaml, "[WQCA-FM, WQSP-FM]", "[WQCA-FM, WQPE-AM]"]]
      at: "required: [WQCA-FM, WQPE-AM]"
      says: "WQCA-FM and WQPE-AM here, but WQCA-FM and WQSP-FM in state, for WQLO-LP, Rockingham County, NH and"
    with its state plan, on a sender ID:
      under: part_of
      edits: [[sources.yaml, "city: Keene", "city: Keene\n    sender_id: KEENE"]]
      says: "sender ID: KEENE here, but WQKE/FM in state"
    with its state plan, on locations:
      under: part_of
      edits: [[sources.yaml, '["033013", "033015", ', '["033015", ']]
      says: and Rockingham County, NH in state, for WQTV-TV
    with its state plan, on a test:
      under: part_of
      edits: [[tests.yaml, "second monday", "second tuesday"]]
      says: second tuesday here, but second monday in state
  passes:
    a local plan that restates its state's: {under: part_of}
    one plan leaves the frequency out: {beside: neighbour, edits: [[sources.yaml, "    frequency: 101.9\n", ""]]}
    one frequency written two ways: {beside: neighbour, edits: [[sources.yaml, "162.400", "162.4"]]}
    waived:
      beside: neighbour
      edits:
        - [sources.yaml, "101.9", "101.7"]
        - [waivers.yaml, "waivers: [{rule: plans-disagree, subject: WQKE-FM, reason: x}]"]
plan-loosens:
  fails:
    a later deadline:
      under: inherits
      edits: [[events.yaml, "within: 2m", "within: 3m"]]
      at: 3m
      says: the within of TOR would loosen
    a lesser action:
      under: inherits
      edits: [[events.yaml, "FFW: {}", "FFW: {action: log}"]]
      says: the action of FFW
    a duty made voluntary:
      under: inherits
      edits: [[events.yaml, "[WXR], obligation: required", "[WXR], obligation: voluntary"]]
      says: the obligation of TOR
    a limit that the state has not:
      under: inherits
      edits: [[events.yaml, "FFW: {}", "FFW: {originators: [WXR]}"]]
      says: the originators of FFW
    another rule for sender IDs:
      under: inherits
      edits: [[plan.yaml, "sender_ids: {style: call-letters}\n"]]
      says: the style of sender_ids
    another unit for a station:
      under: inherits
      edits: [[sources.yaml, "city: Keene", "city: Keene\n    decoder_only: true"]]
      says: the decoder_only of WQKE-FM
  passes:
    a sooner deadline: {under: inherits, edits: [[events.yaml, "within: 2m", "within: 1m"]]}
    a logged event relayed: {under: inherits, edits: [[events.yaml, "FFA: {}", "FFA: {action: relay}"]]}
plan-name:
  fails:
    but for a capital: {beside: Granite, says: has the name of}
  passes:
    another name: {beside: granite-2}
