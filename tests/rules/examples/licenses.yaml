license-missing:
  fails:
    two letters swapped:
      edits:
        - &licenses
          - licenses.csv
          - |
            call_sign,kind,frequency,channel,rf_channel,city,state,county,other_counties,status,facility_id,repeats,class,power_kw,haat_m,latitude,longitude,as of 2026-11-02
            W240QB,fm-translator,95.9,,,Littleton,NH,033009,,licensed,5,,,,,,,
            WQCA,fm,97.5,,,Dover,NH,033017,,licensed,6,,,,,,,
            WQKE,fm,101.9,,,Keene,NH,033005,,licensed,7,,,,,,,
            WQLO-LP,lpfm,106.1,,,Portsmouth,NH,033015,,licensed,8,,,,,,,
            WQNA-FM,fm,103.7,,,Berlin,NH,033007,,licensed,3,,,,,,,
            WQNB,am,1400,,,Littleton,NH,033009,,licensed,4,,,,,,,
            WQPE,am,610,,,Manchester,NH,033011,,licensed,1,,,,,,,
            WQSP,fm,89.1,,,Concord,NH,033013,,licensed,2,,,,,,,
            WQTV,tv,,9,22,Manchester,NH,033011,,licensed,9,,,,,,,
        - [sources.yaml, "    city: Keene\n    county: \"033005\"\n", "    areas: [capital]\n"]
        - [licenses.csv, "WQKE,fm", "WQEK,fm"]
        - [licenses.csv, "WQEL,fm,101.9,,,Nashua,NH,033011,,licensed,20,,,,,,,\n"]
      at: "WQKE-FM:"
      says: "WQEK-FM (101.9 MHz, Keene, NH) is on that frequency, and may be the station that is meant.\nNobody is told"
      also: [station-county]
    a new call sign:
      edits: [*licenses, [licenses.csv, "WQCA,", "WQZY,"]]
      says: |-
        WQCA-FM has no license in the FCC's records of 2026-11-02. WQZY-FM (97.5 MHz, Dover, NH) is on that frequency, and may be the station that is meant.
        It is monitored by WQLO-LP, county:033005 and area:coast. Without it, WQLO-LP, county:033005 and area:coast would have only one path.
    cancelled:
      edits: [*licenses, [licenses.csv, "licensed,7", "cancelled,7"]]
      says: WQKE-FM has its license cancelled
    only the other band:
      edits: [*licenses, [licenses.csv, "WQKE,fm,101.9", "WQKE,am,1010"]]
      says: Those letters are now only those of WQKE-AM
    a Weather Radio transmitter:
      edits:
        - &weather
          - weather-radio.csv
          - |
            county,call_sign,frequency,site,state,remarks,latitude,longitude,as of 2026-11-02
            033013,KQW40,162.4,Concord,NH,,,,
        - [weather-radio.csv, KQW40, KQW49]
      says: KQW40 is not in the Weather Service's list
  passes:
    suffixes written otherwise: {edits: [*licenses, *weather]}
    a repeater with no call sign:
      edits: [*licenses, [sources.yaml, "  wqsp-gorham: {service: fm, frequency: 107.1, repeats: WQSP-FM}\n"]]

license-differs:
  fails:
    another frequency:
      edits: [*licenses, [licenses.csv, "101.9", "102.3"]]
      at: "101.9"
      says: WQKE-FM is on 102.3 MHz (Keene, NH) in the FCC's records of 2026-11-02, and the plan has it on 101.9 MHz
    another channel:
      edits: [*licenses, [licenses.csv, ",9,22,", ",11,22,"]]
      says: is on channel 11
    the RF channel given as the channel:
      edits: [*licenses, [sources.yaml, "channel: 9", "channel: 22"]]
      says: That is the RF channel
    a city of the same name, far away:
      edits: [*licenses, [licenses.csv, "Keene,NH,033005", "Keene,NH,033007"]]
      says: licensed to Keene (Coos County, NH)
    another county:
      edits: [*licenses, [licenses.csv, "Keene,NH,033005", "Newport,NH,033019"]]
      at: '"033005"'
      says: licensed to Newport (Sullivan County, NH)
    far from its area:
      edits:
        - *licenses
        - [sources.yaml, "    city: Keene\n    county: \"033005\"\n", "    areas: [north]\n"]
      at: "areas: [north]"
      says: the plan has it in North Country
    a call sign that has gone to a distant state:
      edits:
        - *licenses
        - [sources.yaml, "    frequency: 101.9\n    city: Keene\n    county: \"033005\"\n", "    areas: [capital]\n"]
        - [licenses.csv, "Keene,NH,033005", "Mobile,AL,001097"]
      says: The call sign may have passed to another station
      also: [station-county]
    a facility with a new call sign:
      edits:
        - *licenses
        - [sources.yaml, "    city: Keene\n", "    city: Keene\n    facility_id: 7\n"]
        - [licenses.csv, "WQKE,", "WQZY,"]
      says: WQKE-FM, facility 7, is WQZY-FM
    Weather Radio on another frequency:
      edits: [*weather, [weather-radio.csv, "162.4", "162.55"]]
      says: KQW40 is on 162.550 MHz
  passes:
    another town of the county: {edits: [*licenses, [licenses.csv, Keene, Winchester]]}
    a city in two counties: {edits: [*licenses, [licenses.csv, "Keene,NH,033005,", "Roxbury,NH,033019,033005"]]}
    beside its area:
      edits:
        - *licenses
        - [sources.yaml, "    city: Portsmouth\n    county: \"033015\"\n", "    areas: [capital]\n"]

license-silent:
  fails:
    silent:
      edits: [*licenses, [licenses.csv, "licensed,3", "silent,3"]]
      at: "WQNA-FM:"
      says: It is monitored by WQNB-AM and area:north. Without it, WQNB-AM and area:north would have only one path.
  passes:
    at reduced power: {edits: [*licenses, [licenses.csv, "licensed,3", "reduced-power,3"]]}
