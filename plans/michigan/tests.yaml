# yaml-language-server: $schema=../../schema/tests.schema.json
timezone: America/Detroit
cite: Section IX
note: >-
  The plan fixes each month's part of the day and sender, but no dates. Day runs from 8:30 a.m. to local sunset, and
  night is the rest. It names no time zone. Dickinson, Gogebic, Iron and Menominee Counties keep Central time.

monthly:
  - months: [jan, jul, nov]
    window: day
    originator: LP-1
    cite: Section IX.A, Table 6
    note: Started by a county EOC or by station staff.
  - months: [apr, aug]
    window: night
    originator: LP-1
    cite: Section IX.A, Table 6
    note: Started by a county EOC or by station staff.
  - months: [may, sep]
    window: day
    originator: LP-2
    cite: Section IX.A, Table 6
    note: Started by a county EOC or by station staff.
  - months: [feb, jun, dec]
    window: night
    originator: LP-2
    cite: Section IX.A, Table 6
    note: Started by a county EOC or by station staff.
  - months: [mar]
    window: day
    originator: SP
    cite: Section IX.A, Table 6
    note: A statewide test, started by the State Emergency Operations Center.
  - months: [oct]
    window: night
    originator: SP
    cite: Section IX.A, Table 6
    note: A statewide test, started by the State Emergency Operations Center.

other:
  - name: Required Weekly Test
    when: Once a week, on a random day and at any hour that the station picks. None is due in the monthly test's week.
    originator: Every station and cable system
    events: [RWT]
    cite: Sections VI.A and IX.A.3
    note: Header and end-of-message codes, about 10 seconds in all. Words of explanation are optional.

off_air:
  action: weekly-test
  within: 15m
  daytime_only: true
  cite: Sections IX.A and IX.A.2
  note: A night test has expired by sign-on. The weekly test, aired and logged, takes its place.

rules:
  - title: Statewide tests
    text: >-
      The SECC arranges two monthly tests a year and names their sender. It invites the State Police's emergency
      management division to take part, and works with the National Weather Service on tests that show alerts getting
      through to stations and cable systems.
    cite: Section IX.A
  - title: Area tests
    text: >-
      Each local committee runs the other ten, under the code RMT. It should fix the dates a year ahead, and sends them
      to every station and cable operator in its area and to the SECC's chair. For practice, county emergency managers
      or 911 centers should start them whenever they can. Everyone else waits for the test and relays it.
    cite: Section IX.A
  - title: Choosing a time
    text: >-
      Spare the programs that earn most, such as radio drive time, news, prime access and prime time. Aim for the break
      just before the top of an hour, since stations with unbroken programs or classical music struggle to fit a test
      in mid-hour.
    cite: Section IX.A.1
  - title: Complaints about the schedule
    text: Go to the area's chair first, and to the State EAS Chair if that does not settle it.
    cite: Section IX.A.1
  - title: Relaying the monthly test
    text: >-
      Relay it unchanged within 60 minutes, and log when it came in and when it went out. Managers should tell staff
      that missing it breaks FCC rules. Local Primary stations have 15 minutes, and State Relays are strongly urged to
      relay at once or within the same 15. A unit's timed auto-forward mode can send it if the operator does not.
    cite: Section VIII.C, Table 4; Section IX.A.2; Appendix F-1
  - title: The length of the test
    text: >-
      The codes and attention signal take 22 to 30 seconds, depending on the number of counties. State Relays, Local
      Primary stations and agencies are advised to record the script beforehand, so as to finish in time.
    cite: Appendix F-1
  - title: Weekly tests received
    text: Log each one that arrives from a monitored source. Nothing more is needed.
    cite: Section IX.A.3
