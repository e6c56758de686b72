# yaml-language-server: $schema=../../schema/monitoring.schema.json
assignments:
  - for: {stations: [KXLY-AM, KXLY-FM]}
    required: [washington-emergency-radio, spokane-dispatch, nwr-spokane, KAYU-TV]
    cite: Key EAS Sources
    note: The printed list also has CAP, which every participant polls.
  - for: {stations: [spokane-dispatch]}
    required: [washington-emergency-radio, nwr-spokane, idaho-eoc-radio, nws-spokane]
    cite: Key EAS Sources
  - for: {area: inland-northwest}
    required: [nwr]
    incomplete: Each station's other sources are in Tab 10 of the Washington State EAS Plan, and not in this plan.
    cite: Introduction; Annex D
    note: >-
      The plan requires Weather Radio of every broadcast station. The committee was still working out assignments for
      cable systems.
cap: [ipaws, alertsense]
cite: Key EAS Sources; Annex D
