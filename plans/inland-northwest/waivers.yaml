# yaml-language-server: $schema=../../schema/waivers.schema.json
waivers:
  - rule: location-stray
    subject: "041045"
    reason: September's test is held with Idaho's, and the plan says that it takes in Malheur County, Oregon.
    cite: Required Monthly Test
