# yaml-language-server: $schema=../../schema/checklists.schema.json
checklists:
  - for: originator
    title: Activating the EAS
    items:
      - Check that the message meets the plan's criteria.
      - Call the Spokane Sheriff's Dispatch Supervisor to say that you are asking for an activation.
      - Send the EAS Activation Form as soon as you can.
      - If you cannot send it, give the details to the supervisor on duty, who will make every effort to send the alert.
      - Expect the supervisor to confirm, by telephone or e-mail, that the alert has gone out.
      - >-
        Tell neighboring dispatch centers promptly, or ask Spokane Dispatch to help. This matters most when the event
        could cross a boundary, as a 911 outage can.
      - >-
        Use the EAS for the first message only. Update the media at least hourly through a public information officer,
        press releases or interviews, and tell them quickly when the event is over.
    cite: Checklist for Activating EAS
    note: >-
      Only for an imminent disaster that could cost lives or do major damage to property. A county sheriff, a county
      emergency manager, a designee of either, or the Weather Service may activate.
forms:
  - title: EAS Activation Form
    fields:
      - Date
      - Time
      - Authentication code (at the foot of the form)
    incomplete: The body of the form is unreadable in our copy. The Authentication section mentions the code.
    cite: EAS Activation Form; Authentication
