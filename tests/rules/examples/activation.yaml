script-missing:
  fails:
    a step names a script that is not there:
      edits:
        - [activation.yaml, "scripts: {monthly-test: {title: Test, text: Testing.}}\n"]
        - [activation.yaml, "situations: [{when: alert, steps: [{text: Read., script: monthy-test}]}]"]
      at: monthy-test
      says: Did you mean monthly-test?
    a script with no words and no citation:
      edits: [[activation.yaml, "scripts: {opening: {title: Opening}}"]]
      says: the script opening has no words
  passes:
    a script that is only cited:
      edits:
        - [activation.yaml, "scripts: {opening: {title: Opening, cite: Annex D}}\n"]
        - [activation.yaml, "situations: [{when: alert, steps: [{text: Read., script: opening}]}]"]

contact-missing:
  fails:
    a contact that is not there:
      edits: [[activation.yaml, "situations: [{when: alert, steps: [{text: Call., call: [tips]}]}]"]]
      at: tips
      says: tips is not among
    a role that nobody has:
      edits: [[activation.yaml, "situations: [{when: alert, steps: [{text: Call., call: [LP-4]}]}]"]]
      says: LP-4 is not among
  passes:
    a contact, a source and a role:
      edits:
        - [activation.yaml, "situations: [{when: alert, steps: [{text: Call., call: [State-Polices, wqsp-fm, LP-1]}]}]"]
        - [contacts.yaml, "authorities:", "contacts: [{id: state-polices, role: Desk}]\nauthorities:"]

activation-id:
  fails:
    an authority that is not there:
      edits: [[activation.yaml, "situations: [{when: send, authorities: [mayor], steps: [Call.]}]"]]
      says: mayor is not among the ids of the authorities
    a question that is not there:
      edits: [[activation.yaml, "criteria: [{text: Rarely., question: how-rarely}]"]]
      at: how-rarely
      says: how-rarely is not among the questions
    two contacts with one id:
      edits: [[contacts.yaml, "authorities:", "contacts: [{id: desk, role: Day}, {id: desk, role: Night}]\nauthorities:"]]
      says: two contacts have the id desk
  passes:
    an authority that is there:
      edits:
        - [activation.yaml, "situations: [{when: send, authorities: [governor], steps: [Call.]}]"]
        - [contacts.yaml, "    id: governor\n"]

county-no-sender:
  fails:
    an authority for one county only:
      edits: [[contacts.yaml, '    counties: ["033001"]']]
      says: no way to send an alert from Carroll County, NH, Cheshire County, NH, Coos County, NH or 6 more
    an authority with no route:
      edits: [[contacts.yaml, "through: [ipaws]", ""]]
      says: no way to send an alert
  passes:
    steps in place of a route:
      edits:
        - [activation.yaml, "situations: [{when: send, steps: [Use the portal.]}]"]
        - [contacts.yaml, "through: [ipaws]", ""]
