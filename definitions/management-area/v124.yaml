# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: main
areas:
  - name: RegionArea
    description: Region of the network's manager.
    path: ProRailRegion
    hidden: true
    level: -30
    strokes:
      - {color: management, width: 1.6, opacity: 0.12}
      - {color: management, width: 0.45}
    label: {value: name, color: management, size: 3, prominence: main}
  - name: GeocodeArea
    description: Area with one geocode.
    path: GeocodeArea
    hidden: true
    level: -30
    strokes:
      - {color: management, width: 1.6, opacity: 0.12}
      - {color: management, width: 0.2, dashes: [3, 1]}
    label: {value: name, color: management, size: 3, prominence: main}
  - name: GeoSubcodeArea
    description: Part of a geocode's area.
    path: GeoSubcodeArea
    hidden: true
    level: -30
    strokes:
      - {color: management, width: 1.6, opacity: 0.12}
      - {color: management, width: 0.15, dashes: [1, 1]}
    label: {value: name, color: management, size: 3, prominence: main}
  - name: CalamityArea
    description: Area of one emergency organisation.
    path: CalamityOrganisationArea
    hidden: true
    level: -30
    strokes:
      - {color: management-incident, width: 1.6, opacity: 0.12}
      - {color: management-incident, width: 0.3, dashes: [5, 1, 1, 1]}
    label: {value: name, color: management-incident, size: 3, prominence: main}
  - name: IncidentPrimaryArea
    description: Area for which an incident team is the first.
    path: IncidentManagementPrimaryArea
    hidden: true
    level: -30
    strokes:
      - {color: management-incident, width: 1.6, opacity: 0.12}
      - {color: management-incident, width: 0.2, dashes: [3, 1, 0.4, 1]}
    label: {value: name, color: management-incident, size: 3, prominence: main}
  - name: IncidentReplacementArea
    description: Area for which an incident team stands in.
    path: IncidentManagementReplacementArea
    hidden: true
    level: -30
    strokes:
      - {color: management-incident, width: 1.6, opacity: 0.12}
      - {color: management-incident, width: 0.2, dashes: [0.4, 1]}
    label: {value: name, color: management-incident, size: 3, prominence: main}
  - name: ProcessContractArea
    description: Area of one maintenance contract.
    path: ProcessContractArea
    hidden: true
    level: -30
    strokes:
      - {color: management-contract, width: 1.6, opacity: 0.12}
      - {color: management-contract, width: 0.3, dashes: [5, 1, 1, 1, 1, 1]}
    label: {value: name, color: management-contract, size: 3, prominence: main}
  - name: OverheadLineServiceArea
    description: Area of one switching centre for the overhead line (SMC).
    path: SMCOverheadLineServiceArea
    hidden: true
    level: -30
    strokes:
      - {color: management-contract, width: 1.6, opacity: 0.12}
      - {color: management-contract, width: 0.2, dashes: [2, 2]}
    label: {value: name, color: management-contract, size: 3, prominence: main}
