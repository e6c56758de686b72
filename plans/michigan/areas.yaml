# yaml-language-server: $schema=../../schema/areas.schema.json
cite: Section VI; Appendices C (area numbers), G, I and N
note: The 14 areas follow broadcast markets, so their borders differ from those of the State Police districts.

areas:
  southeastern:
    name: Southeastern
    number: 5
    counties:
      "026099": Macomb
      "026115": Monroe
      "026125": Oakland
      "026147": St. Clair
      "026163": Wayne
    cite: Appendix N-1

  southwestern:
    name: Southwestern
    number: 6
    counties:
      "026005": Allegan
      "026015": Barry
      "026021": Berrien
      "026023": Branch
      "026025": Calhoun
      "026027": Cass
      "026077": Kalamazoo
      "026149": St. Joseph
      "026159": Van Buren
    cite: Appendix N-2

  south-central:
    name: South Central
    number: 1
    counties:
      "026037": Clinton
      "026045": Eaton
      "026059": Hillsdale
      "026065": Ingham
      "026075": Jackson
      "026093": Livingston
      "026155": Shiawassee
    cite: Appendix N-3

  washtenaw-lenawee:
    name: Washtenaw-Lenawee
    number: 11
    counties:
      "026091": Lenawee
      "026161": Washtenaw
    cite: Appendix N-4

  western:
    name: Western
    number: 12
    counties:
      "026067": Ionia
      "026081": Kent
      "026117": Montcalm
      "026121": Muskegon
      "026123": Newaygo
      "026139": Ottawa
    cite: Appendix N-5

  west-central:
    name: West Central
    number: 14
    counties:
      "026085": Lake
      "026105": Mason
      "026127": Oceana
    cite: Appendix N-6

  northwestern:
    name: Northwestern
    number: 4
    counties:
      "026009": Antrim
      "026019": Benzie
      "026029": Charlevoix
      "026031": Cheboygan
      "026039": Crawford
      "026047": Emmet
      "026055": Grand Traverse
      "026079": Kalkaska
      "026089": Leelanau
      "026101": Manistee
      "026113": Missaukee
      "026137": Otsego
      "026165": Wexford
    cite: Appendix N-7
    note: Appendix N-7 also puts Roscommon here. Appendices G and I put it in Central, and leave out Otsego.

  central:
    name: Central
    number: 13
    counties:
      "026035": Clare
      "026057": Gratiot
      "026073": Isabella
      "026107": Mecosta
      "026133": Osceola
      "026143": Roscommon
    cite: Appendix N-8
    note: Roscommon is here by Appendices G and I. Appendix N puts it in Northwestern.

  east-central:
    name: East Central
    number: 2
    counties:
      "026011": Arenac
      "026017": Bay
      "026049": Genesee
      "026051": Gladwin
      "026063": Huron
      "026069": Iosco
      "026087": Lapeer
      "026111": Midland
      "026129": Ogemaw
      "026145": Saginaw
      "026151": Sanilac
      "026157": Tuscola
    cite: Appendix N-9
    note: Appendices D-16, G and I call this area Eastern.

  northeastern:
    name: Northeastern
    number: 3
    counties:
      "026001": Alcona
      "026007": Alpena
      "026119": Montmorency
      "026135": Oscoda
      "026141": Presque Isle
    cite: Appendix N-10

  up-eastern:
    name: Upper Peninsula – Eastern
    number: 8
    counties:
      "026033": Chippewa
      "026095": Luce
      "026097": Mackinac
    cite: Appendix N-11

  up-central:
    name: Upper Peninsula – Central
    number: 7
    counties:
      "026003": Alger
      "026041": Delta
      "026043": Dickinson
      "026071": Iron
      "026103": Marquette
      "026109": Menominee
      "026153": Schoolcraft
    cite: Appendix N-12

  up-western:
    name: Upper Peninsula – Western
    number: 10
    counties:
      "026053": Gogebic
      "026131": Ontonagon
    cite: Appendix N-13

  up-northwestern:
    name: Upper Peninsula – Northwestern
    number: 9
    counties:
      "026013": Baraga
      "026061": Houghton
      "026083": Keweenaw
    cite: Appendix N-14
