# yaml-language-server: $schema=../../schema/glossary.schema.json
cite: Section VII.A, Table 1; Sections IV, VI.H, VII.C and X.B.2

terms:
  COG: Collaborative Operating Group. An agency must belong to one to send alerts through IPAWS or HazCollect.
  EAS designation: The FCC's label for the part that a broadcaster or cable operator plays in the EAS.
  Emergency: >-
    An exceptional danger to life and property. It may be natural (tornado, flash flood, severe winter weather, very
    heavy snow, widespread fire) or of human making (toxic gas, a wide power failure, industrial explosion, civil
    disorder, nuclear incident).
  EMnet: An encrypted network that takes alerts from authorities to stations by both satellite and internet.
  HazCollect: The Weather Service's system for spreading other officials' emergency messages over its own channels.
  LECC: Local Emergency Communications Committee. It keeps the plan for one area.
  Local Primary (LP): >-
    A key station that most others in its area monitor. Each area has a main one, the LP-1, and an alternate, the LP-2.
    Where those are hard to receive, an LP-3, LP-4 or LP-5 may stand in.
  Michigan Intelligence Operations Center (MIOC): >-
    Home of the State Police operations center. It starts AMBER Alerts, and may send for the Governor, another
    authorized official or, in some emergencies, a county that asks.
  MPSCS: Michigan Public Safety Communication System, the statewide 800 MHz radio network for government users.
  MSP/EMHSD: The Emergency Management and Homeland Security Division of the Michigan State Police.
  Non-Participating for Local (NL): >-
    The plan's heading for local choice. Areas are urged to rank the local emergencies that they expect, and each
    station or cable system decides which to air and when to relay automatically.
  Participating National (PN): >-
    Any entity under 47 CFR Part 11. It monitors its area's LP stations and takes national alerts to the public.
  Primary Entry Point (PEP): >-
    The station by which the President's live message comes in, for the State Primary and State Relays to pass on.
  SECC: State Emergency Communications Committee. It keeps this plan.
  State Emergency Operations Center (SEOC): >-
    The center that coordinates state resources in an emergency. Messages from the Governor and other authorized
    officials may start there.
  State Primary (SP): The station where state alerts start, and from which national alerts are distributed.
  State Relay (SR): >-
    A station that monitors the State Primary and takes national and state messages on to the areas. Every LP monitors
    at least one State Primary or State Relay source.
