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
