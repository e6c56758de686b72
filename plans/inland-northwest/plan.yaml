# yaml-language-server: $schema=../../schema/plan.schema.json
format: 1
title: Inland Northwest EAS Plan
short_title: Inland Northwest
kind: local
states: [WA, ID, MT]
version: "1.1"
effective: "2019-12-23"
summary: >-
  The local area plan for the 22 counties of eastern Washington, north Idaho and northwest Montana that watch and listen
  to Spokane and Coeur d'Alene stations. It tells officials when and how to send an alert, chiefly through Spokane
  County Sheriff's Dispatch. Stations' monitoring assignments and the test dates are in Washington's state plan.
part_of: Washington State EAS Plan
unofficial:
  of: The Inland Northwest Emergency Alert System Plan (public version)
  dated: "2019-12-23"
  method: Model-transcribed from the text of the published plan, and checked against it by a second model.
  note: Text that the published plan strikes out is not in force, and is left out.
cite: Cover; Preface; Introduction
note: >-
  The published plan was approved on September 1, 2015 and revised on December 23, 2019 (change 7). It has no version
  number: ours counts the changes to this transcription.
