# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
# A connection now lists its stretches, each with a voltage. One of several without any makes it partly electrified.
prominence: main
lines:
  - name: ElectrifiedLine
    description: Track with interlocking, under an overhead line.
    path: RailConnection
    when: {Electrification.voltageClass: [V1500, V3000, V15000, V25000]}
    level: 11
    strokes:
      - {color: track, width: 0.6, cap: round}
      - {color: track-wired, width: 1, dashes: [0.1, 7.4], cap: round}
  - name: PartlyElectrifiedLine
    description: Track with interlocking, partly under an overhead line.
    path: RailConnection
    when: {Electrification.voltageClass: V0, Electrification.1.voltageClass: "*"}
    level: 11
    strokes:
      - {color: track, width: 0.6, cap: round}
      - {color: track-wired, width: 1, dashes: [0.1, 1.5, 0.1, 12.3], cap: round}
  - name: UncontrolledElectrifiedLine
    description: Track without interlocking, under an overhead line.
    path: RailConnection
    when: {hasInterlocking: No, Electrification.voltageClass: [V1500, V3000, V15000, V25000]}
    level: 11
    strokes:
      - {color: track, width: 0.3, cap: round}
      - {color: track-wired, width: 0.75, dashes: [0.1, 7.4], cap: round}
  - name: UncontrolledPartlyElectrifiedLine
    description: Track without interlocking, partly under an overhead line.
    path: RailConnection
    when: {hasInterlocking: No, Electrification.voltageClass: V0, Electrification.1.voltageClass: "*"}
    level: 11
    strokes:
      - {color: track, width: 0.3, cap: round}
      - {color: track-wired, width: 0.75, dashes: [0.1, 1.5, 0.1, 12.3], cap: round}
examples:
  - {path: RailConnection, geometry: line, properties: {Electrification.voltageClass: V1500}, icon: ElectrifiedLine}
  - {path: RailConnection, geometry: line, properties: {Electrification.0.voltageClass: V0, Electrification.1.voltageClass: V1500}, icon: PartlyElectrifiedLine}
