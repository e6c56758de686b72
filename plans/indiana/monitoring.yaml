# yaml-language-server: $schema=../../schema/monitoring.schema.json
cite: Annex E
note: >-
  Sources stand in the order that Annex E numbers them. The annex strongly recommends the IBA/EAS Stream to every LP-1
  and LP-2. Any other station may add it, but it never replaces an assigned source.
cap: [ipaws]
assignments:
  # Bloomington
  - for: {stations: [WTTS-FM]}
    required: [WFBQ-FM, WLW-AM]
    recommended: [iba-stream]
  - for: {stations: [WGCL-AM]}
    required: [WFBQ-FM, WLW-AM]
    note: Printed in one row with WTTS-FM.
  - for: {stations: [WKKG-FM]}
    required: [WTTS-FM, WFBQ-FM]
    recommended: [iba-stream]
  - for: {stations: [WCSI-AM]}
    required: [WTTS-FM, WFBQ-FM]
    note: Printed in one row with WKKG-FM.
  - for: {area: bloomington}
    required: [WTTS-FM, WKKG-FM]

  # Central
  - for: {stations: [WFBQ-FM]}
    recommended: [iba-stream]
    incomplete: >-
      Annex E has no row for the State Primary. The plan names WLS, WLW and WSM as Indiana's Primary Entry Points
      without saying which of them WFBQ-FM monitors.
  - for: {stations: [WFNI-AM]}
    required: [WFBQ-FM, WLW-AM]
    recommended: [iba-stream]
  - for: {stations: [WFMS-FM]}
    required: [WFNI-AM, WFBQ-FM]
    recommended: [iba-stream]
  - for:
      counties: ["018035", "018065", "018095", "018109", "018139"] # Delaware, Henry, Madison, Morgan, Rush
      except: [WEEM-FM, WKPW-FM]
    required: [WFMS-FM, WFBQ-FM]
    note: The two excepted stations follow the assignment for the rest of the Central area.
  - for: {area: central}
    required: [WFNI-AM, WFMS-FM]

  # Evansville
  - for: {stations: [WIKY-FM, WKDQ-FM]}
    required: [WWBL-FM, WSM-AM, nws]
    recommended: [iba-stream]
  - for: {area: evansville}
    required: [WIKY-FM, WKDQ-FM, nws]

  # Lafayette
  - for: {stations: [WKOA-FM, WASK-AM, WASK-FM]}
    required: [WFBQ-FM, WLS-AM]
    recommended: [iba-stream]
  - for: {stations: [WAZY-FM]}
    required: [WFBQ-FM, WKOA-FM]
    recommended: [iba-stream]
    note: Our copy has "Indianapolis" after WAZY. We read it as the city of WFBQ-FM, strayed from the next column.
  - for: {stations: [WSHY-AM]}
    required: [WFBQ-FM, WKOA-FM]
    note: Printed in one row with WAZY-FM.
  - for: {area: lafayette}
    required:
      - any_of: [WKOA-FM, WASK-AM, WASK-FM]
      - WAZY-FM

  # Northeast
  - for: {stations: [WOWO-AM, WAJI-FM]}
    required: [WXXC-FM, WLW-AM]
    recommended: [iba-stream]
  - for: {stations: [WMEE-FM]}
    required: [WAJI-FM, WFBQ-FM]
    recommended: [iba-stream]
  - for: {stations: [WXXC-FM]}
    required: [WAJI-FM, WFBQ-FM]
    note: Printed in one row with WMEE-FM.
  - for: {area: northeast}
    required: [WOWO-AM, WMEE-FM]

  # Northwest
  - for: {stations: [WLJE-FM, WAKE-AM, WXRD-FM, WZVN-FM]}
    required: [WNSN-FM, WLS-AM]
    recommended: [iba-stream]
  - for: {area: northwest}
    required:
      - any_of: [WLJE-FM, WAKE-AM]
      - nws

  # Richmond
  - for: {stations: [WQLK-FM, WFMG-FM]}
    required: [WMDH-FM, WLW-AM]
    recommended: [iba-stream]
    note: A second row for the same two stations assigns WFMG-FM and WMDH-FM. Which row holds is an open question.
  - for: {area: richmond}
    required: [WQLK-FM, WFMG-FM]

  # South Bend
  - for: {stations: [WNSN-FM, WSBT-AM]}
    required: [WMEE-FM, WLS-AM]
    recommended: [iba-stream]
  - for: {stations: [WNDV-FM]}
    required:
      - any_of: [WNSN-FM, WSBT-AM]
      - WMEE-FM
    recommended: [iba-stream]
  - for: {area: south-bend}
    required:
      - any_of: [WNSN-FM, WSBT-AM]
      - WNDV-FM

  # South Central and Southeast: Annex E prints the same three rows for each
  - for: {stations: [WWWY-FM]}
    required: [WTTS-FM, WLW-AM]
    recommended: [iba-stream]
  - for: {stations: [WHAS-AM, WAMZ-FM]}
    required: [WWWY-FM, WLW-AM]
    recommended: [iba-stream]
  - for: {area: south-central}
    required: [WWWY-FM, WHAS-AM]
  - for: {area: southeast}
    required: [WWWY-FM, WHAS-AM]

  # Terre Haute
  - for: {stations: [WTHI-FM]}
    required: [WTHI-FM, WTTS-FM, WLW-AM]
    recommended: [iba-stream]
    note: As printed, WTHI-FM is its own first source.
  - for: {stations: [WMGI-FM]}
    required: [WTHI-FM, WFBQ-FM]
    recommended: [iba-stream]
  - for: {area: terre-haute}
    required:
      - WTHI-FM
      - any_of: [WMGI-FM, WWVR-FM]
    cite: Annex E; Annex C, last line
    note: Annex E numbers WWVR-FM third, after an "Or". Annex C also offers it in place of the LP-2.

  # Vincennes
  - for: {stations: [WWBL-FM]}
    required: [WTHI-FM, WZDM-FM, WSM-AM]
    recommended: [iba-stream]
  - for: {stations: [WZDM-FM]}
    required: [WTHI-FM, WZDM-FM, WSM-AM]
    recommended: [iba-stream]
    note: Printed in one row with WWBL-FM, which makes WZDM-FM its own second source.
  - for: {area: vincennes}
    required: [WWBL-FM, WZDM-FM]

  # Primaries that have no row in Annex E
  - for: {roles: [LP]}
    recommended: [WFBQ-FM, iba-stream]
    cite: Activation; Annex E
