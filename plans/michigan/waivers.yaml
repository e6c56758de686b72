# yaml-language-server: $schema=../../schema/waivers.schema.json
waivers:
  - rule: monitors-itself
    subject: WATZ-FM
    reason: >-
      The chart prints WATZ-FM as its own fourth source. What was meant is not known, and it has three other sources.
    cite: Appendix D-15
  - rule: single-point
    subject: WKAR-FM
    covers:
      [WFMK-FM, WSRW-FM, WLHT-FM, WHNN-FM, WIOG-FM, WCEN-FM, "area:south-central", "area:western",
       "area:east-central"]
    reason: >-
      But for WKJC-FM, the LP stations of the South Central, Western and East Central areas have only WKAR-FM and one
      another for the national alert. Most also have EMnet, and the plan does not say that it carries that alert.
    cite: Appendix D-15
  - rule: single-point
    subject: WNMU-FM
    covers: [WGLQ-FM, WJPD-FM, WOLV-FM, WGLI-FM, "area:up-central", "area:up-northwestern"]
    reason: >-
      WNMU-FM is the one way into the central and northwestern Upper Peninsula. The other LP stations there hear only
      it and one another, besides the Weather Service and EMnet.
    cite: Appendix D-15
  - rule: single-point
    subject: WCMU-FM
    covers: [WATZ-FM, WHSB-FM, "area:northeastern"]
    reason: >-
      The Northeastern LP stations monitor each other and WCMU-FM. WATZ-FM hears it through WCML-FM, which we take for
      a rebroadcast and so not a second path.
    cite: Appendix D-15
  - rule: single-point
    subject: WGLI-FM
    covers: [WOLV-FM, "area:up-northwestern"]
    reason: >-
      WGLI-FM is the only station that WOLV-FM, the LP-1, is given. Its other sources are the Weather Service and
      EMnet.
    cite: Appendix D-15
  - rule: single-point
    subject: WXPR-FM
    covers: [WIMI-FM, WUPM-FM, "area:up-western"]
    reason: >-
      WXPR-FM is the only station outside their own area that either western Upper Peninsula LP monitors.
    cite: Appendix D-15
  - rule: single-point
    subject: WIMI-FM
    covers: [WUPM-FM, "area:up-western"]
    reason: >-
      WUPM-FM, the LP-2, is given only WIMI-FM and EMnet, so both of the area's sources depend on the LP-1.
    cite: Appendix D-15
  - rule: single-point
    subject: WGFM-FM
    covers: [WTCM-FM]
    reason: >-
      WTCM-FM is given one station, which we take to be WGFM-FM, through a translator. Its other sources are the
      Weather Service and EMnet.
    cite: Appendix D-15
  - rule: single-point
    subject: W263BU
    covers: [WTCM-FM]
    reason: WTCM-FM hears its one station only through this translator.
    cite: Appendix D-15
