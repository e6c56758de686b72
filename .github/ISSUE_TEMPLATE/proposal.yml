name: Propose a change to a plan
description: Change the plan, on the plan's website, fills this in for you.
body:
  - type: markdown
    attributes:
      value: >-
        Check the title, then choose **Create**. If you may write to this repository, a pull request opens in a few
        minutes. If not, it opens once a committee member gives this issue the label `apply`.
        Whoever can see this repository can read what you send, so put no restricted value here.
  - type: textarea
    id: changes
    attributes:
      label: What changes, and why
  - type: textarea
    id: proposal
    attributes:
      label: Proposal
      description: Leave this as it is. If it is empty, paste in all of the proposal's text.
      render: json
    validations:
      required: true
