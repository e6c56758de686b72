# yaml-language-server: $schema=../../schema/areas.schema.json
areas:
  monterey-bay:
    name: Monterey Bay
    counties:
      "006053": Monterey
      "006069": San Benito
      "006087": Santa Cruz
cite: Statement; COO-2, 2.5
note: California's statewide code, 006000, applies as well. The plan prints each code in its five-digit FIPS form.
