# yaml-language-server: $schema=../../schema/plan.schema.json
format: 1
title: State of Indiana Emergency Alert System (EAS) Operational Plan
short_title: Indiana
kind: state
states: [IN]
version: "1.1"
effective: "2018-05-02"
summary: >-
  How Indiana's designated officials get emergency information to the public through broadcast stations and cable
  systems. Statewide alerts start at WFBQ-FM in Indianapolis and travel through six state relays and the local
  primaries of twelve areas. CAP alerts come from FEMA's IPAWS feed.
unofficial:
  of: State of Indiana Emergency Alert System (EAS) Operational Plan
  dated: "2018-05-02"
  method: Model-transcribed from the text of the published plan, and checked against it by a second model.
  note: The plan is marked as revised in September 2012, was signed in 2017, and ends with an appendix of May 2, 2018.
note: The version is this transcription's, since the published plan has none. The date is that of its latest appendix.
