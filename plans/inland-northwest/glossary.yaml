# yaml-language-server: $schema=../../schema/glossary.schema.json
terms:
  ALERT Spokane: Spokane County's emergency notification system. Its website links to most other counties' systems.
  AMBER: "America's Missing: Broadcast Emergency Response, the program of alerts for abducted children."
  CAP: Common Alerting Protocol, the first-choice way to send an alert in this area.
  EAS: Emergency Alert System, which carries national, state and local alerts to the public by broadcast.
  EMPA: Endangered/Missing Person Advisory.
  ENS: Emergency Notification System, a local one-way messaging system that can target an area. Also called R911.
  EOM: The end-of-message code.
  GSEM: Greater Spokane Emergency Management.
  INW: Inland Northwest.
  IPAWS: FEMA's Integrated Public Alert and Warning System.
  LEAP: Law Enforcement Alerting Portal.
  LECC: Local Emergency Communications Committee.
  LP-1, LP-2: The first and second local primary sources.
  NWR: NOAA Weather Radio All Hazards.
  NWS: National Weather Service.
  PIO: Public information officer.
  PSAP: A dispatch center that answers 911 calls. The plan spells it out as Public Safety Access Point.
  RMT: Required Monthly Test.
  RWT: Required Weekly Test.
  SCSO: Spokane County Sheriff's Office.
  SECC: State Emergency Communications Committee.
  WEA: Wireless Emergency Alerts, sent free to mobile phones.
note: The plan has no glossary. These are the terms that its text uses.
