# yaml-language-server: $schema=../../schema/areas.schema.json
cite: Annex G
note: Annex G names the counties without codes. The codes are the federal ones for those names.
areas:
  bloomington:
    name: Bloomington
    counties:
      "018005": Bartholomew
      "018013": Brown
      "018031": Decatur
      "018071": Jackson
      "018093": Lawrence
      "018105": Monroe
  central:
    name: Central
    counties:
      "018011": Boone
      "018035": Delaware
      "018057": Hamilton
      "018059": Hancock
      "018063": Hendricks
      "018065": Henry
      "018081": Johnson
      "018095": Madison
      "018097": Marion
      "018109": Morgan
      "018139": Rush
      "018145": Shelby
      "018159": Tipton
  evansville:
    name: Evansville
    counties:
      "018123": Perry
      "018129": Posey
      "018147": Spencer
      "018163": Vanderburgh
      "018173": Warrick
  lafayette:
    name: Lafayette
    counties:
      "018007": Benton
      "018015": Carroll
      "018017": Cass
      "018023": Clinton
      "018045": Fountain
      "018067": Howard
      "018107": Montgomery
      "018157": Tippecanoe
      "018171": Warren
      "018181": White
  northeast:
    name: Northeast
    counties:
      "018001": Adams
      "018003": Allen
      "018009": Blackford
      "018033": DeKalb
      "018053": Grant
      "018069": Huntington
      "018075": Jay
      "018087": LaGrange
      "018103": Miami
      "018113": Noble
      "018151": Steuben
      "018169": Wabash
      "018179": Wells
      "018183": Whitley
  northwest:
    name: Northwest
    counties:
      "018073": Jasper
      "018089": Lake
      "018091": LaPorte
      "018111": Newton
      "018127": Porter
  richmond:
    name: Richmond
    counties:
      "018041": Fayette
      "018047": Franklin
      "018135": Randolph
      "018161": Union
      "018177": Wayne
  south-bend:
    name: South Bend
    counties:
      "018039": Elkhart
      "018049": Fulton
      "018085": Kosciusko
      "018099": Marshall
      "018131": Pulaski
      "018141": St. Joseph
      "018149": Starke
  south-central:
    name: South Central
    note: Gibson County is here as printed, though it touches no other county of this area.
    counties:
      "018019": Clark
      "018025": Crawford
      "018043": Floyd
      "018051": Gibson
      "018061": Harrison
      "018117": Orange
      "018143": Scott
      "018175": Washington
  southeast:
    name: Southeast
    note: Our copy spells the name "South east" beside Dearborn County.
    counties:
      "018029": Dearborn
      "018077": Jefferson
      "018079": Jennings
      "018115": Ohio
      "018137": Ripley
      "018155": Switzerland
  terre-haute:
    name: Terre Haute
    counties:
      "018021": Clay
      "018119": Owen
      "018121": Parke
      "018133": Putnam
      "018153": Sullivan
      "018165": Vermillion
      "018167": Vigo
  vincennes:
    name: Vincennes
    counties:
      "018027": Daviess
      "018037": Dubois
      "018055": Greene
      "018083": Knox
      "018101": Martin
      "018125": Pike
