county-unknown:
  fails:
    a marine zone is supported:
      edits: [[areas.yaml, "name: Seacoast", "name: Seacoast\n    supports: ['073230']"]]
      says: not a county of this plan
    no such county:
      edits: [[areas.yaml, '"033007": Coos', '"033008": Coos']]
      at: '"033008"'
      says: Coos County, NH is 033007
      also: [county-missing]
    in coverage: {edits: [[sources.yaml, '"025017"', '"025018"']], at: '"025018"', says: not a county of Massachusetts}
    no such state number: {edits: [[sources.yaml, '"025017"', '"003017"']], says: has the number 03}
    a retired code: {edits: [[sources.yaml, '"025017"', '"046113"']], says: 046102 (Oglala Lakota}
    no such state: {edits: [[plan.yaml, "[NH]", "[NG]"]], at: NG, says: not a state}
    a state as county of license: {edits: [[sources.yaml, '"033015"', '"033000"']], says: not a county}
    part of a county in an area:
      edits: [[areas.yaml, '"033003": Carroll', '"133003": Carroll']]
      says: List 033003
      also: [county-missing]
    another state's county in an area:
      edits: [[areas.yaml, '      "023031": York']]
      at: '"023031"'
      says: this plan is for NH
    a part of a county that the area lacks:
      edits: [[areas.yaml, '    parts: {"033003": the south}']]
      says: does not list the county
    support for a county outside the plan: {edits: [[areas.yaml, '    supports: ["023031"]']], says: not a county of this plan}
    in an about: {edits: [[contacts.yaml, "contacts: [{role: Chair, about: ['county:033004']}]"]], says: "033004"}
  passes:
    a part, a state and a sea in coverage: {edits: [[sources.yaml, '"025017"', '"125017", "050000", "073000"']]}
county-name:
  fails:
    another county's name, misspelt:
      edits: [[areas.yaml, '"033003": Carroll', '"033003": Graftin']]
      says: Did you mean Grafton? Grafton County, NH is 033009.
    no county's name:
      edits: [[areas.yaml, '"033003": Carroll', '"033003": Lakes']]
      says: Write Carroll, or correct the code.
    another county's code:
      edits: [[areas.yaml, '"033003": Carroll', '"033001": Carroll']]
      at: '"033001": Carroll'
      says: 033001 is Belknap County, not Carroll. Carroll County, NH is 033003.
      also: [county-missing, county-twice]
    another state's code:
      edits: [[areas.yaml, '"033003": Carroll', '"023003": Carroll']]
      says: Carroll County, NH is 033003
      also: [county-missing]
    a misspelt name: {edits: [[areas.yaml, "Carroll", "Carrol"]], says: Write Carroll}
  passes:
    another style: {edits: [[areas.yaml, "Coos", "COÖS COUNTY"]]}
county-missing:
  fails:
    one: {edits: [[areas.yaml, "      \"033003\": Carroll\n", ""]], at: areas, says: Carroll County (033003) is in no area}
    through a wrong code:
      edits: [[areas.yaml, '"033003": Carroll', '"023003": Carroll']]
      says: Line 5 has its name
      also: [county-name]
    a whole state, in one finding: {edits: [[plan.yaml, "[NH]", "[NH, VT]"]], says: 14 counties of Vermont}
  passes:
    a local plan: {edits: [[plan.yaml, "kind: state", "kind: local"], [areas.yaml, "      \"033003\": Carroll\n", ""]]}
county-twice:
  fails:
    in two areas: {edits: [[areas.yaml, '      "033003": Carroll']], says: North Country and Seacoast}
    in an area and unassigned:
      edits: [[areas.yaml, 'unassigned: {"033003": Carroll}']]
      says: North Country and unassigned
      also: [county-unassigned]
    only one area describes its part:
      edits: [[areas.yaml, "      \"033003\": Carroll\n    parts: {\"033003\": the south}"]]
      says: under parts
  passes:
    split, with each part described:
      edits:
        - [areas.yaml, "      \"033003\": Carroll\n    parts: {\"033003\": the south}"]
        - [areas.yaml, "  capital:", "    parts: {\"033003\": the north}\n  capital:"]
county-unassigned:
  fails:
    one finding for the lot:
      edits:
        - [areas.yaml, "      \"033003\": Carroll\n", ""]
        - [areas.yaml, "      \"033019\": Sullivan\n", ""]
        - [areas.yaml, 'unassigned: {"033003": Carroll, "033019": Sullivan}']
      at: unassigned
      says: "2 counties have no area: Carroll and Sullivan"
  passes:
    an empty list: {edits: [[areas.yaml, "unassigned: {}"]]}
area-split:
  fails:
    a western county joins the coast:
      edits: [[areas.yaml, "      \"033019\": Sullivan\n", ""], [areas.yaml, '      "033019": Sullivan']]
      at: '"033019"'
      says: Sullivan County lies apart from the rest of Seacoast
  passes:
    a neighbour joins the coast:
      edits: [[areas.yaml, "      \"033003\": Carroll\n", ""], [areas.yaml, '      "033003": Carroll']]
area-primary:
  fails:
    its only LP is made a relay:
      edits: [[sources.yaml, "\"033017\"\n    roles: [LP-1]", "\"033017\"\n    roles: [SR]"]]
      at: coast
      says: Seacoast has no Local Primary
  passes:
    its LP's county is mistyped: {edits: [[sources.yaml, '"033017"', '"033018"']], also: [county-unknown]}
    an LP in another area serves it:
      edits:
        - [sources.yaml, "\"033017\"\n    roles: [LP-1]", "\"033017\"\n    roles: [SR]"]
        - [sources.yaml, "[SP, LP-2]", "[SP, LP-2]\n    areas: [capital, coast]"]
        - [tests.yaml, "originator: LP-1", "originator: LP"]
primary-unmonitored:
  fails:
    the area still monitors another station:
      edits: [[monitoring.yaml, "required: [WQCA-FM, WQSP-FM]", "required: [WQPE-AM, WQSP-FM]"], [monitoring.yaml, "    alternates: [WQPE-AM]\n", ""]]
      at: roles
      says: Seacoast does not monitor its LP-1, WQCA-FM
      also: [test-reach]
  passes:
    it monitors the LP's translator: {edits: [[monitoring.yaml, "any_of: [WQNB-AM, W240QB]", W240QB]]}
    its LP is placed by its city: {edits: [[sources.yaml, "    county: \"033017\"\n", ""]]}
area-unknown:
  fails:
    in an assignment: {edits: [[monitoring.yaml, "area: coast", "area: cost"]], at: cost, says: "Did you mean coast?"}
    bare in an about: {edits: [[contacts.yaml, "contacts: [{role: Chair, about: [nort]}]"]], says: Did you mean north}
    in an about: {edits: [[contacts.yaml, "contacts: [{role: Chair, about: ['area:west']}]"]], says: west is not in}
  passes:
    in capitals: {edits: [[monitoring.yaml, "area: coast", "area: Coast"]]}
    in an about: {edits: [[contacts.yaml, "contacts: [{role: Chair, about: ['area:north', coast, all, TOR, '033003']}]"]]}
primary-order:
  fails:
    a skipped number: {edits: [[sources.yaml, "[LP-2]", "[LP-3]"]], at: "roles: [LP-3]", says: North Country has no LP-2}
  passes:
    a shared number: {edits: [[sources.yaml, "[LP-2]", "[LP-1]"]]}
station-county:
  fails:
    only an area:
      edits: [[sources.yaml, "    city: Keene\n    county: \"033005\"\n", "    areas: [capital]\n"]]
      at: "WQKE-FM:"
      says: "1 station has no county: WQKE-FM"
  passes:
    a city: {edits: [[sources.yaml, "    city: Keene\n    county: \"033005\"\n", "    city: Keene\n"]]}

location-stray:
  fails:
    coverage half a continent away: {edits: [[sources.yaml, '"025017"', '"027017"']], at: '"027017"', says: Carlton County}
    licensed far from its area:
      edits: [[sources.yaml, 'county: "033017"', "county: \"036017\"\n    areas: [coast]"]]
      at: '"036017"'
      says: miles from its area
    a test for a county over the border:
      edits: [[tests.yaml, '    locations: ["033000", "023031"]']]
      at: '"023031"'
      says: not a county of this plan
  passes:
    licensed just over the border: {edits: [[sources.yaml, 'county: "033017"', "county: \"023031\"\n    areas: [coast]"]]}
