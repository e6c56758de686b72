# yaml-language-server: $schema=../../schema/monitoring.schema.json
cite: Monitoring Assignments
note: >-
  Tune to the sources of your own operational area, unless a neighboring area's signal is stronger: then use that one.
  A station or headend that cannot receive an assignment should write to eas@eas.talklist.com.

cap: [ipaws]

assignments:
  # What feeds the key sources
  - for: {stations: [WCCO-AM]}
    required: [fema, state-eoc, bca]
    cite: "Monitoring Assignments; Monitoring Categories: State"
    note: FEMA supplies the national alert. State messages in legacy format come over leased lines.
  - for: {stations: [state-relay]}
    required: [npr-squawk, WCCO-AM, state-eoc, bca]
    cite: "Monitoring Assignments; Monitoring Categories: State; Annex C, item 4"
    note: >-
      The squawk channel is the named source of the national alert. Minnesota Public Radio also keeps an audio path
      from WCCO to its headquarters, and takes state messages in legacy format over leased lines.
  - for: {stations: [KNOW-FM, KSJN-FM]}
    required: [npr-squawk]
    note: These two are not fed by the state relay. The plan names only their source of the national alert.
  - for:
      stations:
        [KQMN-FM, KNTN-FM, KNBJ-FM, KCRB-FM, KCCD-FM, KCCM-FM, KNWF-FM, KCMF-FM, KRXW-FM, KBPN-FM, KBPR-FM, WIRR-FM,
         WIRN-FM, WSCN-FM, WSCD-FM, WIRC-FM, WLSN-FM, WMLS-FM, KTIF-FM, KGRP-FM, WINH-FM, WGRH-FM, KNGA-FM, KGAC-FM,
         KNSR-FM, KSJR-FM, KNSE-FM, KNCM-FM, KRSU-FM, KNSW-FM, KRSW-FM, KZSE-FM, KLSE-FM, KXLC-FM]
    required: [state-relay]
  - for:
      stations: [KAWE-TV, KFME-TV, WDSE-TV, WRPT-TV, KTCA-TV, KWCM-TV, KSMN-TV, KSMQ-TV]
    required: [xm-radio]
    note: These independently run public television stations give the national alert a second path.

  # What every other participant monitors
  - for: {area: northwest}
    required:
      - any_of: [KQMN-FM, KNTN-FM, KNBJ-FM, KCRB-FM, KCCD-FM, KCCM-FM, KNWF-FM, KCMF-FM, KRXW-FM]
        choose: 2
        input: [1, 2]
        note: Put the Talk station on input 1 and the Music station on input 2.
      - any_of: [KAWE-TV, KFME-TV]
        input: 4
        note: Public television passes on only EAN and NPT.
    recommended:
      - any_of: [WXM99, WXM64, WXK42, WNG680, WWF83, WNG707, WNG583, WWG98, WXM38, WWF45, WXK43, WNG610]
        input: 3
  - for: {area: northeast}
    required:
      - any_of:
          [KBPN-FM, KBPR-FM, WIRR-FM, WIRN-FM, WSCN-FM, WSCD-FM, WIRC-FM, WLSN-FM, WMLS-FM, KTIF-FM, KGRP-FM, WINH-FM,
           WGRH-FM]
        choose: 2
        input: [1, 2]
        note: Put the Talk station on input 1 and the Music station on input 2.
      - any_of: [WDSE-TV, WRPT-TV]
        input: 4
        note: Public television passes on only EAN and NPT.
    recommended:
      - any_of: [KZZ84, KZZ29, KIG64, KZZ44, KXI44, WNG630, KXI43, KXI45, WXK45, WXJ64, WNG678, KZZ79, KZZ45]
        input: 3
  - for: {area: central}
    required:
      - any_of: [KNOW-FM, KSJN-FM, KNGA-FM, KGAC-FM, KNSR-FM, KSJR-FM, KNSE-FM, KNCM-FM, KRSU-FM]
        choose: 2
        input: [1, 2]
        note: Put the Talk station on input 1 and the Music station on input 2.
      - any_of: [KTCA-TV, KWCM-TV]
        input: 4
        note: Public television passes on only EAN and NPT.
    recommended:
      - any_of: [KXI32, WNG676, KJY63, WNG673, WXK40, KEC65, KXI39, WNG685, WNG711, WXM41, KXI68, WXL65, WXK44]
        input: 3
  - for: {area: southwest}
    required:
      - any_of: [KNSW-FM, KRSW-FM]
        choose: 2
        input: [1, 2]
        note: Put the Talk station on input 1 and the Music station on input 2.
      - source: KSMN-TV
        input: 4
        note: Public television passes on only EAN and NPT.
    recommended:
      - any_of: [WXM41, WNG702, KXI31, KZZ80, WNG688, KXI50, WXM28]
        input: 3
  - for: {area: southeast}
    required:
      - any_of: [KNSE-FM, KZSE-FM, KLSE-FM, KXLC-FM]
        choose: 2
        input: [1, 2]
        note: Put the Talk station on input 1 and the Music station on input 2.
      - source: KSMQ-TV
        input: 4
        note: Public television passes on only EAN and NPT.
    recommended:
      - any_of: [KXI68, KXI60, WXJ86, WXK41]
        input: 3
