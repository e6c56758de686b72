# yaml-language-server: $schema=../../schema/waivers.schema.json
waivers:
  - rule: sender-id
    subject: state-eoc
    reason: >-
      The published plan gives MN-DPSHSEM, which has ten characters and a dash. Only the agency can say which eight
      characters its encoder sends.
    cite: Header Codes (d)
  - rule: sender-id
    subject: bca
    reason: The published plan gives MN-BCA. A header cannot carry the dash, and the plan does not say what replaces it.
    cite: Header Codes (d)
  - rule: two-sources
    subject: KQMN-FM
    covers:
      [KQMN-FM, KNTN-FM, KNBJ-FM, KCRB-FM, KCCD-FM, KCCM-FM, KNWF-FM, KCMF-FM, KRXW-FM, KBPN-FM, KBPR-FM, WIRR-FM,
       WIRN-FM, WSCN-FM, WSCD-FM, WIRC-FM, WLSN-FM, WMLS-FM, KTIF-FM, KGRP-FM, WINH-FM, WGRH-FM, KNGA-FM, KGAC-FM,
       KNSR-FM, KSJR-FM, KNSE-FM, KNCM-FM, KRSU-FM, KNSW-FM, KRSW-FM, KZSE-FM, KLSE-FM, KXLC-FM]
    reason: >-
      The plan names one feed for the relay stations, the state relay. It does not say what else their decoders
      monitor.
    cite: Monitoring Assignments
  - rule: two-sources
    subject: KNOW-FM
    covers: [KNOW-FM, KSJN-FM]
    reason: >-
      For KNOW and KSJN the plan names only the NPR squawk channel, their source of the national alert.
    cite: Monitoring Assignments
  - rule: two-sources
    subject: KAWE-TV
    covers: [KAWE-TV, KFME-TV, WDSE-TV, WRPT-TV, KTCA-TV, KWCM-TV, KSMN-TV, KSMQ-TV]
    reason: >-
      For the public television stations the plan names only XM Radio, their source of the national alert.
    cite: Monitoring Assignments
  - rule: single-point
    subject: state-relay
    covers:
      [KQMN-FM, KNTN-FM, KNBJ-FM, KCRB-FM, KCCD-FM, KCCM-FM, KNWF-FM, KCMF-FM, KRXW-FM, KBPN-FM, KBPR-FM, WIRR-FM,
       WIRN-FM, WSCN-FM, WSCD-FM, WIRC-FM, WLSN-FM, WMLS-FM, KTIF-FM, KGRP-FM, WINH-FM, WGRH-FM, KNGA-FM, KGAC-FM,
       KNSR-FM, KSJR-FM, KNSE-FM, KNCM-FM, KRSU-FM, KNSW-FM, KRSW-FM, KZSE-FM, KLSE-FM, KXLC-FM]
    reason: >-
      The relay stations get the national alert from the state relay alone. The plan puts the second path one step
      later: those who monitor them also monitor public television.
    cite: Monitoring Assignments
  - rule: single-point
    subject: xm-radio
    covers: [KAWE-TV, KFME-TV, WDSE-TV, WRPT-TV, KTCA-TV, KWCM-TV, KSMN-TV, KSMQ-TV]
    reason: >-
      The public television stations get the national alert from XM Radio alone. They are themselves the plan's backup
      path, and those who monitor them also monitor public radio.
    cite: Monitoring Assignments
  - rule: single-point
    subject: npr-squawk
    covers: [KNOW-FM, KSJN-FM]
    reason: >-
      KNOW and KSJN get the national alert from the squawk channel alone, as the state relay does not feed them.
      Central stations also monitor public television.
    cite: Monitoring Assignments
