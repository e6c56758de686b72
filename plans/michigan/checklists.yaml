# yaml-language-server: $schema=../../schema/checklists.schema.json
note: The published plan has no checklist. This one gathers duties from its text.

checklists:
  - for: station
    title: Michigan station duties
    items:
      - Leave the voluntary civil codes switched on. An alert from the Governor may use one, and must be carried.
      - text: Carry local alerts too. Section V expects it of an LP, though Section VI.C calls them voluntary for all.
        roles: [LP]
      - Keep the CAP-capable EAS unit on the internet at all times, so that it receives IPAWS.
      - Run in automatic mode when unattended. Use manual mode only if an operator is on duty whenever you operate.
      - text: Program the counties that you cover, across area and state lines.
        services: [am, fm, tv, lpfm, lptv]
      - text: Program only the counties where your customers live.
        services: [cable]
      - Read your area's local plan. It may require Weather Radio, and it sets the use of CFW, FFW and NUW.
      - Get the year's monthly test dates from your area's committee.
      - text: Put emergency information on the screen as well as in the audio.
        services: [tv, lptv]
      - text: Keep the 800 MHz radio working, at hand and within earshot, and join its local tests.
        roles: [LP-1, LP-2]
    cite: Sections V, VI, VIII, IX.A and X.A
