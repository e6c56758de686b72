# yaml-language-server: $schema=../../schema/areas.schema.json
cite: Operational Areas; Monitoring Assignments, tuning table; Header Codes (c)

areas:
  northwest:
    name: Northwest
  northeast:
    name: Northeast
  central:
    name: Central
  southwest:
    name: Southwest
  southeast:
    name: Southeast

unassigned_because: >-
  The published plan shows each county's area only on a map, and the map is a picture that our copy of the text lacks.
unassigned:
  "027001": Aitkin
  "027003": Anoka
  "027005": Becker
  "027007": Beltrami
  "027009": Benton
  "027011": Big Stone
  "027013": Blue Earth
  "027015": Brown
  "027017": Carlton
  "027019": Carver
  "027021": Cass
  "027023": Chippewa
  "027025": Chisago
  "027027": Clay
  "027029": Clearwater
  "027031": Cook
  "027033": Cottonwood
  "027035": Crow Wing
  "027037": Dakota
  "027039": Dodge
  "027041": Douglas
  "027043": Faribault
  "027045": Fillmore
  "027047": Freeborn
  "027049": Goodhue
  "027051": Grant
  "027053": Hennepin
  "027055": Houston
  "027057": Hubbard
  "027059": Isanti
  "027061": Itasca
  "027063": Jackson
  "027065": Kanabec
  "027067": Kandiyohi
  "027069": Kittson
  "027071": Koochiching
  "027073": Lac qui Parle
  "027075": Lake
  "027077": Lake of the Woods
  "027079": Le Sueur
  "027081": Lincoln
  "027083": Lyon
  "027085": McLeod
  "027087": Mahnomen
  "027089": Marshall
  "027091": Martin
  "027093": Meeker
  "027095": Mille Lacs
  "027097": Morrison
  "027099": Mower
  "027101": Murray
  "027103": Nicollet
  "027105": Nobles
  "027107": Norman
  "027109": Olmsted
  "027111": Otter Tail
  "027113": Pennington
  "027115": Pine
  "027117": Pipestone
  "027119": Polk
  "027121": Pope
  "027123": Ramsey
  "027125": Red Lake
  "027127": Redwood
  "027129": Renville
  "027131": Rice
  "027133": Rock
  "027135": Roseau
  "027137": St. Louis
  "027139": Scott
  "027141": Sherburne
  "027143": Sibley
  "027145": Stearns
  "027147": Steele
  "027149": Stevens
  "027151": Swift
  "027153": Todd
  "027155": Traverse
  "027157": Wabasha
  "027159": Wadena
  "027161": Waseca
  "027163": Washington
  "027165": Watonwan
  "027167": Wilkin
  "027169": Winona
  "027171": Wright
  "027173": Yellow Medicine
