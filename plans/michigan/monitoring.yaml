# yaml-language-server: $schema=../../schema/monitoring.schema.json
note: >-
  Stations and cable systems monitor their area's LP-1 and LP-2, or an LP-3, LP-4 or LP-5 where reception calls for
  it. A local plan may make Weather Radio compulsory.

cap: [ipaws]

assignments:
  # Stations and cable systems, by area
  - for: {area: southeastern}
    required: [WJR-AM, WWJ-AM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-1
  - for: {area: southwestern}
    required: [WKFR-FM, WVFM-FM]
    alternates: [WBXX-FM, WQLQ-FM, WCXT-FM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-2
  - for: {area: south-central}
    required: [WFMK-FM, WKAR-FM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-3
  - for: {area: washtenaw-lenawee}
    required: [WEMU-FM, WWWW-FM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-4
  - for: {area: western}
    required: [WSRW-FM, WLHT-FM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-5
  - for: {area: west-central}
    required: [WBLV-FM, WWKR-FM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-6
  - for: {area: northwestern}
    required: [WTCM-FM, WMKC-FM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-7
    note: The three readable rows of Appendix D-16 with these two stations have KIH22, WWF70 and WNG572.
  - for: {area: central}
    required: [WCMU-FM, WUPS-FM]
    recommended: [KZZ33]
    cite: Sections VII.A and VIII.A; Appendix D-8
    note: KZZ33 is inferred from Appendix D-16, whose 15 readable Central rows all have it with these two stations.
  - for: {area: east-central}
    required: [WHNN-FM, WIOG-FM]
    alternates: [WCEN-FM, WKJC-FM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-9
    note: >-
      Scraps of Appendix D-16 suggest that some stations here are given WUPS-FM, WJR-AM or WOMC-FM, and the Weather
      Radio transmitters WNG582 and KIH29.
  - for: {area: northeastern}
    required: [WATZ-FM, WHSB-FM]
    recommended: [KIG83]
    cite: Sections VII.A and VIII.A; Appendix D-10
    note: KIG83 is inferred from Appendix D-16, whose 11 readable rows with these two stations all have it.
  - for: {area: up-eastern}
    required: [WSUE-FM, WIHC-FM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-11
  - for: {area: up-central}
    required: [WNMU-FM, WGLQ-FM]
    alternates: [WJPD-FM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-12
  - for: {area: up-western}
    required: [WIMI-FM, WUPM-FM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-13
  - for: {area: up-northwestern}
    required: [WOLV-FM, WGLI-FM]
    recommended: [nws]
    cite: Sections VII.A and VIII.A; Appendix D-14

  # The LP monitoring chart, in its own order
  - for: {stations: [WFMK-FM]}
    required: [WKAR-FM, nws, emnet, ipaws]
    cite: Appendix D-15
  - for: {stations: [WKAR-FM]}
    required: [WFMK-FM, WJR-AM, nws, emnet, npr-squawk]
    cite: Appendix D-15
  - for: {stations: [WHNN-FM]}
    required: [WKAR-FM, WIOG-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WIOG-FM]}
    required: [WKAR-FM, WHNN-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WCEN-FM]}
    required: [WHNN-FM, WIOG-FM, nws]
    cite: Appendix D-15
  - for: {stations: [WKJC-FM]}
    required: [WATZ-FM, WHNN-FM, nws]
    cite: Appendix D-15
  - for: {stations: [WATZ-FM]}
    required: [WHSB-FM, WCML-FM, nws, WATZ-FM]
    cite: Appendix D-15
    note: The chart has this station monitor itself. That is kept as printed, since the intended source is not known.
  - for: {stations: [WHSB-FM]}
    required: [WATZ-FM, WCMU-FM, nws, emnet, ipaws]
    cite: Appendix D-15
  - for: {stations: [WTCM-FM]}
    required: [{source: WGFM-FM, via: W263BU}, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WGFM-FM]}
    required: [WBCM-FM, WCMW-FM]
    cite: Appendix D-15
  - for: {stations: [WMKC-FM]}
    required: [WBCM-FM, WCMW-FM]
    cite: Appendix D-15
  - for: {stations: [WJR-AM]}
    required: [WWJ-AM, WKAR-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WWJ-AM]}
    required: [WJR-AM, WKAR-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WKFR-FM]}
    required: [WKAR-FM, WCXT-FM, WHFB-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WVFM-FM]}
    required: [WKAR-FM, WKZO-AM, nws, WCXT-FM]
    cite: Appendix D-15
  - for: {stations: [WBXX-FM]}
    required: [WKFR-FM, WKAR-FM, WVFM-FM, WHFB-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WHFB-FM]}
    required: [WKFR-FM, WVFM-FM, WCXT-FM, nws, emnet, ipaws]
    cite: Appendix D-15
  - for: {stations: [WCXT-FM]}
    required: [WKFR-FM, WHFB-FM, WVFM-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WNMU-FM]}
    required: [WGLQ-FM, nws]
    incomplete: Its first source cannot be read in the chart. Only the closing word, "link", survives.
    cite: Appendix D-15
  - for: {stations: [WGLQ-FM]}
    required: [WNMU-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WJPD-FM]}
    required: [WNMU-FM, WGLQ-FM, nws]
    cite: Appendix D-15
  - for: {stations: [WSUE-FM]}
    required: [WCMU-FM, WMKC-FM, WYSS-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WYSS-FM]}
    required: [WCMU-FM, WMKC-FM, WSUE-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WOLV-FM]}
    required: [WGLI-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WGLI-FM]}
    required: [WOLV-FM, WNMU-FM, nws]
    cite: Appendix D-15
  - for: {stations: [WIMI-FM]}
    required: [WUPM-FM, WXPR-FM, nws]
    cite: Appendix D-15
  - for: {stations: [WUPM-FM]}
    required: [WIMI-FM, emnet]
    cite: Appendix D-15
  - for: {stations: [WEMU-FM]}
    required: [WKAR-FM, WWWW-FM, nws, washtenaw-county, emnet, ipaws]
    cite: Appendix D-15
  - for: {stations: [WWWW-FM]}
    required: [WKAR-FM, WEMU-FM, nws, WJR-AM, emnet]
    cite: Appendix D-15
  - for: {stations: [WSRW-FM]}
    required: [WLHT-FM, WKAR-FM, nws]
    cite: Appendix D-15
  - for: {stations: [WLHT-FM]}
    required: [WSRW-FM, WKAR-FM, nws, emnet]
    cite: Appendix D-15
  - for: {stations: [WCMU-FM]}
    required: [WKAR-FM, WUPS-FM, nws, emnet, npr-squawk]
    cite: Appendix D-15
  - for: {stations: [WUPS-FM]}
    required: [WCMU-FM, WTCM-FM, nws, emnet]
    cite: Appendix D-15

  # LP stations that have no row in the chart
  - for: {roles: [LP]}
    required:
      - any_of: [WKAR-FM, WCMU-FM, WUPS-FM, WNMU-FM]
        note: >-
          Hear the State Primary directly, through a State Relay or a rebroadcast of WCMU-FM, or in another way that the
          SECC accepts.
    recommended: [nws]
    incomplete: The plan does not say which of these an LP uses, or what its other source is.
    cite: Sections VII.A, VII.B and VIII.A

  # Who sends into EMnet
  - for: {stations: [emnet]}
    required: [mioc, seoc, county-eoc]
    cite: Section VII.C; Appendix E-1
