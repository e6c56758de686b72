# yaml-language-server: $schema=../../schema/glossary.schema.json
cite: Definitions; Activation; Communications, D
terms:
  CAP: The Common Alerting Protocol, the format of the messages that IPAWS sends.
  Daisy chain: The analog relay of an alert over the air, from one station to the next.
  Designated government officials: >-
    Those whom a government that signed the plan has named to ask for activation and to make emergency announcements.
    Annex A lists them.
  Emergency: >-
    Anything that puts life and property in extraordinary danger. It may be natural, such as a tornado, flash flood,
    icing, heavy snow or widespread fire, or caused by people, such as a toxic gas release, a wide power failure, an
    industrial explosion, civil disorder or a nuclear incident. These are only examples.
  IBA/EAS Stream: The Indiana Broadcasters Association's voluntary internet relay of the audio of statewide activations.
  IPAWS: FEMA's Integrated Public Alert and Warning System, which feeds CAP messages to participants over the internet.
  Local Primary (LP): A source that passes state alerts on to its local area, and takes requests for local activation.
  Primary Entry Point (PEP): For Indiana, WLS in Chicago, WLW in Cincinnati and WSM in Nashville.
  Severe weather warning: Notice that a storm has been seen, by eye or on radar, and severe weather is all but certain.
  Severe weather watch: Notice that a particular kind of severe storm is highly likely.
  State Primary (SP): The source at which statewide activation starts, WFBQ-FM in Indianapolis.
  State Relay (SR): A source that carries state alerts onward to other stations and cable systems.
