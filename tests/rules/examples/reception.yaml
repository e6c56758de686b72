reception:
  fails:
    a small station 140 km away:
      edits:
        - &licenses
          - licenses.csv
          - |
            call_sign,kind,frequency,channel,rf_channel,city,state,county,other_counties,status,facility_id,repeats,class,power_kw,haat_m,latitude,longitude,as of 2026-11-02
            W240QB,fm-translator,95.9,,,Littleton,NH,033009,,licensed,900005,,,,,,,
            WQCA,fm,97.5,,,Dover,NH,033017,,licensed,900006,,,,,,,
            WQKE,fm,101.9,,,Keene,NH,033005,,licensed,900007,,,6,100,42.93,-72.28,
            WQLO-LP,lpfm,106.1,,,Portsmouth,NH,033015,,licensed,900008,,,,,,,
            WQNA,fm,103.7,,,Berlin,NH,033007,,licensed,900003,,,6,100,44.47,-71.19,
            WQNB,am,1400,,,Littleton,NH,033009,,licensed,900004,,,,,,,
            WQPE,am,610,,,Manchester,NH,033011,,licensed,900001,,,,,,,
            WQSP,fm,89.1,,,Concord,NH,033013,,licensed,900002,,,100,600,43.21,-71.57,
            WQTV,tv,,9,,Manchester,NH,033011,,licensed,900009,,,,,,,
        - [licenses.csv, "100,600", "6,100"]
      at: "required: [WQPE-AM, WQSP-FM, KQW40]"
      says: WQNA-FM is unlikely to hear WQSP-FM
      also: [reception]
  passes:
    a large station as far away: {edits: [*licenses]}
    a choice with one source in range:
      edits:
        - *licenses
        - [licenses.csv, "100,600", "6,100"]
        - [monitoring.yaml, "[WQPE-AM, WQSP-FM, KQW40]", "[WQPE-AM, uplink, any_of: [WQSP-FM, KQW40]]"]
        - [monitoring.yaml, "[WQSP-FM, WQNA-FM]", "[uplink, WQNA-FM]"]
