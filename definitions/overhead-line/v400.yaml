# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  # Supports
  - name: Column
    description: Support for the overhead line on the ceiling or wall of a tunnel.
    path: Column
    parts: [overhead-line-column]
  - name: ContactWireBraceConnectionPoint
    description: Point where a contact wire brace is attached.
    path: ContactWireBraceConnectionPoint
    parts: [overhead-line-brace-point]

  # In the wire
  - name: ConductorRailTransition
    description: Transition between two lengths of overhead conductor rail.
    path: ConductorRailTransition
    parts: [overhead-line-rail-transition]
  - name: FixedPoint
    description: Fixed point, which keeps the contact wire from creeping.
    path: FixedPoint
    parts: [overhead-line-two-wires, overhead-line-tie]
  - name: FixedPointOneSided
    description: Fixed point that holds the contact wire in one direction.
    path: FixedPoint
    when: {fixedPointType: One-sided}
    parts: [overhead-line-two-wires, overhead-line-tie-one-sided]
  - name: FixedPointDoubleSided
    description: Fixed point that holds the contact wire in both directions.
    path: FixedPoint
    when: {fixedPointType: Double sided}
    parts: [overhead-line-two-wires, overhead-line-tie-double-sided]

  # Insulators and breaks
  - name: SectionInsulatorExtended
    description: Section insulator of the extended kind.
    path: SectionInsulator
    when: {isExtended: True}
    parts: [overhead-line-section-insulator-long]
examples:
  - {path: FixedPoint, properties: {fixedPointType: Unknown}, icon: FixedPoint}
