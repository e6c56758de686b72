# yaml-language-server: $schema=../../schema/plan.schema.json
format: 1
title: Monterey Bay Area EAS Plan
short_title: Monterey Bay
kind: local
states: [CA]
version: "1.1"
effective: "2002-12-06"
summary: >-
  The local area plan for Monterey, San Benito and Santa Cruz counties in California. Its Communications Operations
  Orders (COO-1 to COO-7) set who monitors whom, which events are relayed, how the Weather Service and local officials
  activate the system, and when it is tested.
part_of: State of California Emergency Alert System Plan
unofficial:
  of: FCC Local Area EAS Plan, Monterey Bay Area, California (public version)
  dated: "2002-12-06"
  method: Model-transcribed from the text of the published plan, and checked against it by a second model.
messages:
  longest: 120s
  recommended: 45s
  cite: COO-3, 3.3 and 3.4; COO-5A, 5.1(a); COO-5B, 5.3(b) and 5.4
  note: >-
    The decoder sets the limit of 120 seconds. The committee recommends 45 seconds or less for every message, and tells
    local officials to cut theirs to that length.
cite: Cover; Statement
note: >-
  The published plan is dated February 2, 1999, with a major revision on December 6, 2002. It has no version number:
  ours counts the changes to this transcription.
