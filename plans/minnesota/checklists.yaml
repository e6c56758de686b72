# yaml-language-server: $schema=../../schema/checklists.schema.json
checklists:
  - for: station
    title: Station readiness
    items:
      - The FCC's EAS Operating Handbook is within reach (https://www.fcc.gov/file/24607/download).
      - All staff are trained in EAS procedures and on the equipment.
      - The EAS unit is installed and running, with current software and a password that is not the factory's.
      - We monitor the sources that the state plan assigns to us.
      - We receive and log the weekly and monthly tests.
      - text: We send and log our own weekly tests.
        encoder: true
      - The state plan is within reach.
      - Someone at the station belongs to the EAS mailing list, eas@eas.talklist.com.
    cite: Checklist for MN-EAS Participants
    note: >-
      The printed list also has blanks for your operational area, your first and second assignments and an optional
      Weather Service source. A station in a bordering state should consult the plan of each area that it covers.
  - for: originator
    title: Is an alert warranted?
    items:
      - Did the situation arise suddenly, or without any way to foresee it?
      - Is life or property in imminent danger?
      - Could it harm many people, or a large area?
      - Must the public be told at once to take shelter or otherwise protect themselves?
      - Can other channels get the information out fast enough?
    cite: Checklist for Emergency Response Personnel
    note: >-
      The plan says to use neither EAS nor WEA if any answer is no. The last question keeps its printed sense, which
      appears to be reversed. That is an open question for the committee.
