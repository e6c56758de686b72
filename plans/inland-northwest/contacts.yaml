# yaml-language-server: $schema=../../schema/contacts.schema.json
contacts:
  - role: Chair
    organization: Inland Northwest Local Emergency Communications Committee
    group: The whole area
    about: [all]
    cite: Annex E
  - role: Plan administrator
    organization: Greater Spokane Emergency Management
    group: The whole area
    about: [all]
    cite: Introduction
  - id: spokane-dispatch
    role: Dispatch Supervisor
    organization: Spokane County Sheriff's Office
    group: The whole area
    about: [spokane-dispatch]
    unknown: Its number is blanked in the public version.
    restricted: [hotline]
    cite: Checklist for Activating EAS
    note: Takes requests to activate. Its numbers are only for public safety officials, in an emergency.
  - id: activation-form
    role: E-mail or fax for the activation form
    group: The whole area
    unknown: It is blanked in the public version.
    restricted: [fax, email]
    cite: Checklist for Activating EAS

  # Idaho
  - role: Preparedness and Protection Branch Chief
    organization: Idaho Bureau of Homeland Security
    group: Idaho
  - role: Idaho State EAS Chair
    organization: Idaho Bureau of Homeland Security
    group: Idaho
  - role: North Idaho Area Field Officer
    organization: Idaho Bureau of Homeland Security
    group: Idaho
  - role: North Central Area Field Officer
    organization: Idaho Bureau of Homeland Security
    group: Idaho
  - role: Commissioner and Acting Emergency Manager
    organization: Benewah County Emergency Management
    group: Idaho
    about: ["016009"]
  - role: Director
    organization: Bonner County Emergency Management
    group: Idaho
    about: ["016017"]
  - role: Director
    organization: Boundary County Emergency Management
    group: Idaho
    about: ["016021"]
  - role: Coordinator
    organization: Clearwater County Office of Emergency Management
    group: Idaho
    about: ["016035"]
  - role: Disaster Management Coordinator
    organization: Idaho County
    group: Idaho
    about: ["016049"]
    note: In Grangeville.
  - role: Director
    organization: Kootenai County Office of Emergency Management
    group: Idaho
    about: ["016055"]
  - role: Sheriff
    organization: Kootenai County
    group: Idaho
    about: ["016055"]
  - role: Coordinator
    organization: Latah County Disaster Services
    group: Idaho
    about: ["016057"]
  - role: Coordinator
    organization: Lewis County Emergency Management
    group: Idaho
    about: ["016061"]
  - role: Director
    organization: Nez Perce County Office of Emergency Management
    group: Idaho
    about: ["016069"]
  - role: Disaster Services Director
    organization: Shoshone County
    group: Idaho
    about: ["016079"]

  # Montana
  - role: Deputy Director
    organization: Lincoln County Emergency Management Agency
    group: Montana
    about: ["030053"]
  - role: Coordinator
    organization: Sanders County Office of Emergency Management
    group: Montana
    about: ["030089"]
    note: The plan marks this entry as still to be confirmed.

  # Washington
  - id: washington-emd
    role: 24-hour Duty Officer
    organization: Washington State Emergency Management Division
    group: Washington
  - role: Director
    organization: Adams County
    group: Washington
    about: ["053001"]
  - role: Emergency Manager
    organization: Asotin County
    group: Washington
    about: ["053003"]
  - role: Director
    organization: Columbia County
    group: Washington
    about: ["053013"]
  - role: Sheriff and Director
    organization: Ferry County
    group: Washington
    about: ["053019"]
  - role: Emergency Manager
    organization: Garfield County
    group: Washington
    about: ["053023"]
  - role: Sheriff and Director
    organization: Lincoln County
    group: Washington
    about: ["053043"]
  - role: Deputy Director
    organization: Pend Oreille County
    group: Washington
    about: ["053051"]
  - role: Deputy Director
    organization: Spokane County Department of Emergency Management
    group: Washington
    about: ["053063"]
  - role: Director
    organization: Stevens County Emergency Management
    group: Washington
    about: ["053065"]
  - role: Director
    organization: Whitman County Emergency Management
    group: Washington
    about: ["053075"]
  - role: Deputy Director
    organization: Whitman County Emergency Management
    group: Washington
    about: ["053075"]
authorities:
  - id: sheriff
    role: County Sheriff, or a designee
    levels: [local]
    counties: ["053000", "016000", "030000"]
    locations: [
      "053001", "053003", "053013", "053019", "053023", "053043", "053051", "053063", "053065", "053075",
      "016009", "016017", "016021", "016035", "016049", "016055", "016057", "016061", "016069", "016079",
      "030053", "030089",
    ]
    through: [spokane-dispatch, washington-emd, idaho-bhs, montana-des]
    cite: Activation Procedures; Checklist for Activating EAS; Annex B
    note: Written local procedures say who is a designee.
  - id: emergency-manager
    role: County Emergency Manager, or a designee such as the duty officer
    levels: [local]
    counties: ["053000", "016000", "030000"]
    locations: [
      "053001", "053003", "053013", "053019", "053023", "053043", "053051", "053063", "053065", "053075",
      "016009", "016017", "016021", "016035", "016049", "016055", "016057", "016061", "016069", "016079",
      "030053", "030089",
    ]
    through: [spokane-dispatch, washington-emd, idaho-bhs, montana-des]
    cite: Activation Procedures; Checklist for Activating EAS; Annex B
    note: Written local procedures say who is a designee.
  - id: weather-service
    role: Warning Meteorologist or Duty Forecaster
    organization: National Weather Service
    levels: [weather]
    through: [nwr-spokane]
    cite: Activation Procedures; Checklist for Activating EAS
    note: May alert stations directly over Weather Radio, and then coordinates with Spokane Dispatch by radio.
cite: Annex A, as of December 23, 2019
note: The public version prints no telephone numbers. Where it names a person, this transcription gives the office.
