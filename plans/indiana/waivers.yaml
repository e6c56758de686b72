# yaml-language-server: $schema=../../schema/waivers.schema.json
waivers:
  - rule: monitors-itself
    subject: WTHI-FM
    reason: >-
      WTHI-FM's row gives its own signal as its first source. What was meant is not known. WTTS-FM and WLW-AM still
      make two sources.
    cite: Annex E, Terre Haute
  - rule: monitors-itself
    subject: WZDM-FM
    reason: >-
      WZDM-FM shares a row with WWBL-FM, whose second source is WZDM-FM. WTHI-FM and WSM-AM still make two sources.
    cite: Annex E, Vincennes
  - rule: single-point
    subject: WLJE-FM
    covers: ["area:northwest"]
    reason: >-
      Northwest stations monitor WLJE-FM or WAKE-AM, and then Weather Radio, which does not carry the national alert.
      One that picks WLJE-FM has no other path over the air.
    cite: Annex E, Northwest
  - rule: single-point
    subject: WAKE-AM
    covers: ["area:northwest"]
    reason: >-
      A Northwest station may pick WAKE-AM in place of WLJE-FM. Its second source is Weather Radio, so it then has the
      national alert from WAKE-AM alone.
    cite: Annex E, Northwest
