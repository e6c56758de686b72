test-months:
  fails:
    a month left out: {edits: [[tests.yaml, "mar, ", ""]], says: March}
  passes:
    a month of its own: {edits: [[tests.yaml, "mar, ", ""], [tests.yaml, "  - {months: [mar], window: day, originator: SP}"]]}
test-other:
  fails:
    a mistyped year: {edits: [[tests.yaml, "other: [{name: Drill, when: Once, date: 1027-04-15}]"]], says: Correct its year}
    a day and a week:
      edits: [[tests.yaml, "other: [{name: Drill, when: Yearly, months: [apr], day: third thursday, week: first}]"]]
      says: its week is not used
    a yearly drill with no months:
      edits: [[tests.yaml, "other: [{name: Drill, when: Awareness week in April, day: third thursday, time: '13:45'}]"]]
      says: "Add months: [apr]"
    a date and a day:
      edits: [[tests.yaml, "other: [{name: Drill, when: Once, date: 2027-04-15, day: third thursday}]"]]
      says: not used
    a week of no month:
      edits: [[tests.yaml, "other: [{name: Drill, when: Yearly, week: second}]"]]
      says: not in the calendar
  passes:
    with its months:
      edits: [[tests.yaml, "other: [{name: Drill, when: Each April, months: [apr], day: third thursday, time: '13:45'}]"]]
    nothing but its month:
      edits: [[tests.yaml, "other: [{name: Drill, when: Each April, day: third thursday, time: '13:45'}]"]]
    a verb and not a month:
      edits: [[tests.yaml, "other: [{name: Drill, when: It may run late, day: third thursday, time: '13:45'}]"]]
test-window:
  fails:
    an odd month before half past eight: {edits: [[tests.yaml, "09:50", "08:29"]], says: "08:30"}
  passes:
    just after it: {edits: [[tests.yaml, "09:50", "08:35"]]}
test-reach:
  fails:
    one area's primary for the whole state:
      edits: [[tests.yaml, "originator: LP-1", "originator: WQNA-FM"]]
      says: cannot get from WQNA-FM to Capital and Seacoast
    an agency that nobody monitors:
      edits: [[monitoring.yaml, ", state-police]", "]"]]
      says: cannot get from state-police to North Country, Capital and Seacoast
    a role that an area lacks:
      edits: [[tests.yaml, "originator: LP-1", "originator: LP-2"]]
      says: there is none in Seacoast
    a county with other sources than its area's primary:
      edits: [[monitoring.yaml, "required: [WQSP-FM, WQCA-FM]", "required: [WQNA-FM, WQCA-FM]"]]
      says: cannot get from LP-1 to Cheshire County, NH
    a sender for one month:
      edits: [[tests.yaml, "exceptions: [{date: 2027-03-10, originator: WQCA-FM}]"]]
      says: the test of March cannot get from WQCA-FM to North Country and Capital
  passes:
    the state primary through the local ones: {edits: [[tests.yaml, "originator: LP-1", "originator: SP"]]}
    a sender that is only a name: {edits: [[tests.yaml, "originator: LP-1", "originator: Each county in turn"]]}
    an agency that sends through IPAWS:
      edits:
        - [monitoring.yaml, ", state-police]", "]"]
        - [sources.yaml, "  ipaws: {service: cap, origin_of: [state]}"]
      also: [plan-contents]
test-locations:
  fails:
    thirty-two parts of marine zones:
      edits:
        - - tests.yaml
          - |2
                locations: [
                  "173230", "173231", "173232", "173233", "273230", "273231", "273232", "273233", "373230", "373231", "373232",
                  "373233", "473230", "473231", "473232", "473233", "573230", "573231", "573232", "573233", "673230", "673231",
                  "673232", "673233", "773230", "773231", "773232", "773233", "873230", "873231", "873232", "873233"]
      says: Use the one code 0SS000
    thirty-two codes:
      edits:
        - - tests.yaml
          - |2
                locations: [
                  "133001", "233001", "333001", "433001", "533001", "633001", "733001", "833001", "933001", "133003",
                  "233003", "333003", "433003", "533003", "633003", "733003", "833003", "933003", "133005", "233005",
                  "333005", "433005", "533005", "633005", "033005", "033007", "033009", "033011", "033013", "033015",
                  "033017", "033019"]
      says: "31"
  passes:
    the whole state: {edits: [[tests.yaml, '    locations: ["033000"]']]}
