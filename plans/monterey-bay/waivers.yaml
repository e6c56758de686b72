# yaml-language-server: $schema=../../schema/waivers.schema.json
waivers:
  - rule: two-sources
    subject: area:monterey-bay
    covers: ["area:monterey-bay"]
    reason: >-
      The plan allows any two of three signals, and two of the three are KTOM-FM. A station that picks both has one
      source.
    cite: COO-1, 1.4
  - rule: single-point
    subject: KTOM-FM
    covers: ["area:monterey-bay"]
    reason: >-
      Stations choose among KTOM-FM's two signals and KPIG-FM. One that picks both KTOM-FM signals loses the national
      alert with it. KPIG-FM is a way around only if CLERS carries that alert, which the plan does not say.
    cite: COO-1, 1.3 and 1.4
