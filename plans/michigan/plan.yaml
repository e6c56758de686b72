# yaml-language-server: $schema=../../schema/plan.schema.json
format: 1
title: Emergency Alert System (EAS) Plan for the State of Michigan
short_title: Michigan
kind: state
states: [MI]
version: "2.0"
effective: "2016-10-26"
summary: >-
  Who does what when a national, state or local emergency has to be announced in Michigan: broadcasters, cable
  operators and the authorities that may use the EAS. The state's 83 counties form 14 areas, each with at least two
  Local Primary stations. The plan supplements 47 CFR Part 11 and is no summary of it.
cite: Section I; Appendix R
note: The version is this transcription's, since the published plan has none. The date is that of its last update.

unofficial:
  of: Emergency Alert System (EAS) Plan for the State of Michigan
  dated: "2016-10-26"
  method: Model-transcribed from the text of the published plan, and checked against it by a second model.
  note: The copy used lacks its pictures and some passages, and holds Appendices D-15 and D-16 only as a poor scan.

sender_ids:
  style: call-sign
  examples:
    - {id: WGRYAMFM, use: An AM and an FM station with the same call letters}
    - {id: WILSWHZZ, use: Two stations with different call letters}
    - {id: WFMK/FM, use: One radio station}
    - {id: WHMI/FM, use: One radio station}
    - {id: WDIV/TV, use: A television station}
    - {id: WILX/TV, use: A television station}
    - {id: KDTX/NWS, use: NOAA Weather Radio}
    - {id: WAYNEEM, use: "A county's emergency management office, here Wayne's"}
    - {id: MARQCEOC, use: "A county's emergency operations center, here Marquette's"}
    - {id: MSPSEOC, use: The State Emergency Operations Center}
  cite: Appendix K-1, Table 4
  note: Each broadcaster picks its own ID. The examples are guidance.

messages:
  longest: 118s
  attention_signal: 8s
  no_call_signs: true
  whole_counties: true
  cite: Appendices F-2, F-3 and K-1
  note: Appendix F limits a message to 118 seconds. Appendix K-1 allows two minutes with the opening and close.
