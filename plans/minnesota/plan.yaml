# yaml-language-server: $schema=../../schema/plan.schema.json
format: 1
title: Minnesota Statewide EAS Plan
short_title: Minnesota
kind: state
states: [MN]
version: "2.0"
effective: "2023-08-15"
summary: >-
  How the Governor, state and local authorities and the National Weather Service warn Minnesota through broadcast,
  cable and wireline systems. Stations in five operational areas monitor two Minnesota Public Radio relay stations and
  a public television station, and poll IPAWS. There are no local plans.
cite: Introduction; Plan Review Schedule
note: >-
  The published plan is version 1.0, and the date is that of the last row in its revision table. A higher version counts
  the changes to this transcription, and is no new edition of the committee's.

unofficial:
  of: Minnesota Statewide EAS Plan 2023
  dated: "2023-08-15"
  method: Model-transcribed from the text of the published plan, and checked against it by a second model.
  note: The text lacks the plan's pictures, among them the map that puts each county in an operational area.

sender_ids:
  style: call-letters
  examples:
    - id: WXXX
      use: One station. Four spaces follow the call letters.
    - id: WXXXWYYY
      use: Two stations that share an encoder/decoder.
  cite: Header Codes (d)
  note: >-
    No other form is allowed. Where three or more stations share a unit, the call letters of any one will do, and each
    of them should log the alerts sent. A Weather Service office sends NWS and then the transmitter's call sign. The
    two state agencies have IDs of their own for EAS hardware, and other civil authorities take theirs from CAP.

messages:
  attention_signal: 8s
  cite: Header Codes
  note: The attention signal must precede any audio, video or text message.
