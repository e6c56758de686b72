# yaml-language-server: $schema=../../schema/areas.schema.json
areas:
  inland-northwest:
    name: Inland Northwest
    counties:
      # Washington
      "053001": Adams
      "053003": Asotin
      "053013": Columbia
      "053019": Ferry
      "053023": Garfield
      "053043": Lincoln
      "053051": Pend Oreille
      "053063": Spokane
      "053065": Stevens
      "053075": Whitman
      # Idaho
      "016009": Benewah
      "016017": Bonner
      "016021": Boundary
      "016035": Clearwater
      "016049": Idaho
      "016055": Kootenai
      "016057": Latah
      "016061": Lewis
      "016069": Nez Perce
      "016079": Shoshone
      # Montana
      "030053": Lincoln
      "030089": Sanders
cite: Cover; Introduction
note: >-
  The plan names its counties and leaves their codes to Tab 18 of the Washington State EAS Plan. The codes here are the
  federal ones for those names.
