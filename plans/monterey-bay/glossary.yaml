# yaml-language-server: $schema=../../schema/glossary.schema.json
terms:
  AMBER Alert: An alert about an abducted child, sent under the code CAE.
  CATV: Cable television.
  CHP: California Highway Patrol.
  CLERS: A radio source on 453.875 MHz from Fremont Peak. The plan does not spell out the name.
  COO: Communications Operations Order, a section of this plan that can be revised by itself.
  EAS: Emergency Alert System, which warns the public by radio, television and cable.
  ECC: Emergency Communications Center.
  EDIS: >-
    Electronic Digital Information System, run by the state Office of Emergency Services. It gives television and cable
    the text of an alert.
  EOC: A county's Emergency Operations Center.
  EOM: End of message, the digital code that closes an alert.
  FCC: Federal Communications Commission.
  FIPS code: The number that stands for a county or state in an alert's header.
  LECC: Local Emergency Communications Committee.
  LP-1, LP-2: The first and second local primary stations, which the others monitor.
  NWR: NOAA Weather Radio.
  NWS: National Weather Service.
  OASIS: Operational Area Satellite Information System.
  OES: The Governor's Office of Emergency Services.
  RMT: Required Monthly Test, also called the Coordinated Monthly Test.
  SECC: State Emergency Communications Committee.
  WRSAME: Weather Radio Specific Message Encoder.
note: The plan has no glossary. These are the terms that its text uses.
