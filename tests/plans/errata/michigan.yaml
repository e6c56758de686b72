# Each entry puts a printed mistake back into plans/michigan, where the erratum's rule must catch it.
wayne-code: {file: areas.yaml, used: '"026163": Wayne', printed: '"26161": Wayne'}
kalkaska-code: {file: areas.yaml, used: '"026079": Kalkaska', printed: '"26077": Kalkaska'}
calhoun-code: {file: areas.yaml, used: '"026025": Calhoun', printed: '"25025": Calhoun'}
otsego-omitted: {file: areas.yaml, used: '"026137": Otsego', printed: ''}
st-clair-name: {file: areas.yaml, used: '"026147": St. Clair', printed: '"026147": St. Claire'}
west-central-twice:
  file: areas.yaml
  used: "  west-central:\n"
  printed: |2
      west-central:
        name: West Central
        counties: {"026085": Lake, "026105": Mason, "026127": Oceana}
      west-central:
east-central-name: {file: monitoring.yaml, used: '{area: east-central}', printed: '{area: eastern}'}
wqlq-call-sign: {file: sources.yaml, used: 'WQLQ-FM:', printed: '4Q-FM:'}
tsunami-watch-code: {file: events.yaml, used: 'TSA:', printed: 'TWA:'}
npt-not-required:
  file: events.yaml
  used: "NPT:\n    action: relay\n    within: 0s\n    obligation: required"
  printed: "NPT:\n    action: relay\n    within: 0s\n    obligation: voluntary"
national-originator-codes: {file: events.yaml, used: 'PEP: The federal', printed: 'EAN: The federal'}
sender-id-dashes: {file: plan.yaml, used: 'WFMK/FM', printed: 'WFMK-FM'}
