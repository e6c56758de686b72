# yaml-language-server: $schema=../../schema/glossary.schema.json
cite: Annex F
note: BCA, MPR and PSAP are defined in the body of the plan.

terms:
  AO: Alert originator.
  BCA: The Bureau of Criminal Apprehension, in the Department of Public Safety.
  CAP: Common Alerting Protocol.
  COG: Collaborative Operating Group.
  DPSHSEM: Minnesota's Department of Public Safety, Homeland Security and Emergency Management. Also MN-DPSHSEM.
  EAN: Emergency Action Notification, which the FCC calls the National Emergency Message.
  EAS: Emergency Alert System.
  EAS participants: >-
    Those whom the FCC's EAS rules bind, such as analogue and digital radio and television, cable of every kind,
    satellite radio and television, and wireline video.
  EAT: Emergency Action Termination, a retired event code.
  EM: Emergency manager.
  EOC: Emergency operations center.
  ESL: English as a second language.
  FCC: Federal Communications Commission (www.fcc.gov).
  FEMA: Federal Emergency Management Agency (www.fema.gov).
  HSEM: Homeland Security and Emergency Management.
  IP: Internet Protocol.
  IPAWS: FEMA's Integrated Public Alert and Warning System.
  IPAWS-OPEN: The Open Platform for Emergency Networks, part of IPAWS.
  LP: Local Primary station.
  MPR: Minnesota Public Radio.
  MPTA: Minnesota Public Television Association.
  NAB: National Association of Broadcasters (www.nab.org).
  NASBA: National Alliance of State Broadcaster Associations (www.nasbaonline.net).
  NCMEC: National Center for Missing & Exploited Children (www.ncmec.org).
  NCTA: National Cable and Telecommunications Association (www.ncta.com).
  NEMA: National Emergency Management Association (www.nemaweb.org).
  NIMS: National Incident Management System (www.fema.gov/emergency/nims).
  NOAA: National Oceanic and Atmospheric Administration (www.noaa.gov).
  NPR: National Public Radio.
  NPR squawk channel: >-
    NPR's link to public radio stations that holds no programs and delivers national alerts and tests, as a PEP
    does. Also called the cue channel.
  NPT: National Periodic Test, which the FCC calls the Nationwide Test of the Emergency Alert System.
  NPWS: National Public Warning System, also known as PEP.
  NWEM: Non-weather emergency message.
  NWR: NOAA Weather Radio.
  NWS: National Weather Service (www.nws.noaa.gov).
  PEP: Primary Entry Point, a station through which the President's alert enters.
  PN: Participating National. In this plan, any media organization that operates under Part 11.
  PSAP: Public safety answering point.
  R&O: Report and Order.
  RBDS: Radio Broadcast Data System.
  RMT: Required Monthly Test.
  RWT: Required Weekly Test.
  SaaS: Software as a service.
  SAME: Specific Area Message Encoding.
  SBE: Society of Broadcast Engineers (www.sbe.org).
  SCTE: Society of Cable Telecommunications Engineers (www.scte.org).
  SECB: The State, or Statewide, Emergency Communications Board. The plan uses both names.
  SECC: State Emergency Communications Committee. In Minnesota, the SECB's IPAWS Committee.
  SP: State Primary, a station where state messages enter.
  SR: The statewide relay that distributes EAS messages.
  WFO: Weather forecast office.
  Wireline video system: A wireline common carrier's system for delivering video programs.
