source-unknown:
  fails:
    a wrong letter: {edits: [[monitoring.yaml, "[WQCA-FM, WQSP-FM]", "[WQCB-FM, WQSP-FM]"]], at: WQCB-FM, says: WQCA-FM}
    no suffix: {edits: [[monitoring.yaml, "[WQCA-FM, WQSP-FM]", "[WQCA, WQSP-FM]"]], says: "Did you mean WQCA-FM?"}
    a renamed source, in one finding: {edits: [[sources.yaml, "KQW40", "KQW41"]], says: also on lines 15 and 22}
    a repeater's parent: {edits: [[sources.yaml, "repeats: WQNB-AM", "repeats: WQNB-FM"]], at: WQNB-FM, says: WQNB-AM}
    the sender of a test: {edits: [[tests.yaml, "state-police", "state-polce"]], says: "Did you mean state-police?"}
    in an about: {edits: [[contacts.yaml, "contacts: [{role: Chair, about: [WQZZ-FM]}]"]], says: WQZZ-FM is not in}
  passes:
    IPAWS need not be listed: {edits: [[monitoring.yaml, "recommended: [KQW40]", "recommended: [ipaws]"]]}
    IPAWS in capitals: {edits: [[monitoring.yaml, "cap: [IPAWS]"], [procedures/alerts.md, "boosters]", "boosters, cap]"]]}
    a name as the sender of a test: {edits: [[tests.yaml, "state-police", "State Police"]]}
sender-unknown:
  fails:
    a call sign: {edits: [[tests.yaml, "state-police", "WXYZ-AM"]], at: WXYZ-AM, says: looks like a source's id}
    letters with no suffix: {edits: [[tests.yaml, "state-police", "WQSP"]], says: "Did you mean WQSP-FM?"}
    an id that is not near: {edits: [[tests.yaml, "state-police", "state-eoc"]], says: write it out in words}
    a slip in one word: {edits: [[tests.yaml, "state-police", "ipwas"]], says: "Did you mean ipaws?"}
  passes:
    an agency's letters: {edits: [[tests.yaml, "state-police", "KSP"]]}
    a name: {edits: [[tests.yaml, "state-police", "Tri-County Dispatch"]]}
    a contact that a step calls:
      edits:
        - [activation.yaml, "situations: [{when: alert, steps: [{text: Call., call: [tip-line]}]}]"]
        - [contacts.yaml, "authorities:", "contacts: [{id: tip-line, role: Tips}]\nauthorities:"]
call-sign:
  fails:
    the wrong first letter: {edits: [[sources.yaml, "WQTV-TV", "XQTV-TV"]], at: XQTV-TV, says: K or W}
    another service's: {edits: [[sources.yaml, "WQTV-TV", "WQTV-AM"]], says: would fit service am}
    given apart from the id: {edits: [[sources.yaml, "channel: 9", "call_sign: WQTVX"]], at: WQTVX, says: WQTVX}
    one station under two ids: {edits: [[sources.yaml, "  WQKE: {service: fm, county: '033005'}"]], says: same station}
  passes:
    an AM and an FM with the same letters: {edits: [[sources.yaml, "  WQKE-AM: {service: am, county: '033005'}"]]}
    a repeater with a name: {edits: [[sources.yaml, "  wqke-100-9: {service: fm, repeats: WQKE-FM}"]]}
    a repeater with its parent's: {edits: [[sources.yaml, "  hill: {service: fm, call_sign: WQKE-FM, repeats: WQKE-FM}"]]}
    a cable system: {edits: [[sources.yaml, "  METROCAST: {service: cable, county: '033001'}"]]}
    a town's repeater: {edits: [[sources.yaml, "  keene-fm: {service: fm, repeats: WQKE-FM}"]]}
    not known: {edits: [[sources.yaml, "  nwr-berlin: {service: nwr}"]]}
frequency:
  fails:
    between FM channels: {edits: [[sources.yaml, "101.9", "101.8"]], at: "101.8", says: 101.7 and 101.9}
    an FM frequency on AM: {edits: [[sources.yaml, "frequency: 610", "frequency: 99.5"]], says: would fit service fm}
    Weather Radio: {edits: [[sources.yaml, "162.400", "162.410"]], says: Weather Radio dial}
    a translator off its channel: {edits: [[sources.yaml, "95.9", "96.1"]], says: W240QB is on 95.9 MHz}
    an RF channel given up: {edits: [[sources.yaml, "channel: 9", "rf_channel: 50"]], at: "50", says: 2 to 36}
    a TV channel for radio: {edits: [[sources.yaml, "frequency: 101.9", "channel: 7"]], says: not a TV channel}
  passes:
    the top of the dial: {edits: [[sources.yaml, "101.9", "107.9"], [sources.yaml, "1400", "1700"]]}
    a high channel for viewers: {edits: [[sources.yaml, "channel: 9", "channel: 50"]]}
frequency-shared:
  fails:
    in one county:
      edits: [[sources.yaml, "  WQZZ-FM: {service: fm, frequency: 101.9, county: '033005'}"]]
      says: WQZZ-FM and WQKE-FM are both on 101.9 MHz
  passes:
    in two counties: {edits: [[sources.yaml, "  WQZZ-FM: {service: fm, frequency: 101.9, county: '033007'}"]]}
sender-id:
  fails:
    a dash: {edits: [[sources.yaml, "channel: 9", "sender_id: WQTV-TV"]], at: WQTV-TV, says: WQTV/TV}
    a long pattern: {edits: [[plan.yaml, "sender_ids: {pattern: NH CALLBAND}"]], at: NH CALL, says: 9 characters}
    a long example: {edits: [[plan.yaml, "sender_ids: {examples: [{id: NHSPOLICE, use: Police}]}"]], says: 9 characters}
  passes:
    eight characters: {edits: [[plan.yaml, "sender_ids: {examples: [{id: NH/STPOL, use: Police}]}"]]}
station-kind:
  fails:
    Class A as low power: {edits: [[sources.yaml, '  WQCA-CD: {service: lptv, county: "033011"}']], at: lptv, says: Class A}
    full power with no encoder: {edits: [[sources.yaml, "channel: 9", "decoder_only: true"]], at: "true", says: every TV station}
  passes:
    Class A as television: {edits: [[sources.yaml, '  WQCA-CD: {service: tv, county: "033011"}']]}
    Class D: {edits: [[sources.yaml, "city: Keene", "decoder_only: true"]]}
source-conflict:
  fails:
    repeating a feed: {edits: [[sources.yaml, "  WQZZ-FM: {service: fm, repeats: uplink}"]], at: uplink, says: not a station}
    both kinds of parent:
      edits: [[sources.yaml, "repeats: WQNB-AM", "repeats: WQNB-AM\n    shares_unit: WQNA-FM"]]
      says: both repeats
    a PN with a role: {edits: [[sources.yaml, "[LP-2]", "[LP-2, PN]"]], says: both PN and LP-2}
    an LP of nowhere:
      edits: [[sources.yaml, "    city: Littleton\n    county: \"033009\"\n", ""]]
      says: but of no area
      also: [station-county]
    a county in another state: {edits: [[sources.yaml, "city: Keene", "state: VT"]], says: its county is in NH}
    an origin that passes nothing on:
      edits: [[sources.yaml, "  dish: {service: feed, origin_of: [national], carries: [state]}"]]
      says: does not pass it on
  passes:
    a county in its state: {edits: [[sources.yaml, "city: Keene", "state: NH"]]}
