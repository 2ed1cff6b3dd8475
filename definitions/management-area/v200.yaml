# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: main
areas:
  - name: DistrictArea
    description: District within a region.
    path: ProRailArea
    hidden: true
    level: -30
    strokes:
      - {color: management, width: 1.6, opacity: 0.12}
      - {color: management, width: 0.3, dashes: [6, 1.5]}
    label: {value: name, color: management, size: 3, prominence: main}
  - name: PerformanceContractArea
    description: Area of one performance-based maintenance contract (PGO).
    path: PGOArea
    hidden: true
    level: -30
    strokes:
      - {color: management-contract, width: 1.6, opacity: 0.12}
      - {color: management-contract, width: 0.2, dashes: [3, 1, 0.4, 1, 0.4, 1]}
    label: {value: name, color: management-contract, size: 3, prominence: main}
  - name: InfraOperatingArea
    description: Area of one desk of the infrastructure control centre (OBI).
    path: ObiOperatingArea
    hidden: true
    level: -30
    strokes:
      - {color: management-contract, width: 1.6, opacity: 0.12}
      - {color: management-contract, width: 0.2, dashes: [6, 1, 3, 1]}
    label: {value: name, color: management-contract, size: 3, prominence: main}
