# yaml-language-server: $schema=../../schema/icons.schema.json
# Only a rail connection says whether it has interlocking and an overhead line. So tracks and passages
# are a thin line, and their connection draws the rest over it.
format: 1
prominence: main
lines:
  - name: TrackLine
    description: Centre line of a track, or of a passage through a switch or crossing.
    path: Track
    also: [{path: Passage}]
    level: 10
    strokes: [{color: track, width: 0.22, cap: round}]
  - name: ConnectionLine
    description: Track with interlocking, and no known overhead line.
    path: RailConnection
    level: 11
    strokes: [{color: track, width: 0.6, cap: round}]
  - name: UncontrolledLine
    description: Track without interlocking, and no known overhead line.
    path: RailConnection
    when: {hasInterlocking: No}
    level: 11
    strokes: [{color: track, width: 0.3, cap: round}]
  - name: ElectrifiedLine
    description: Track with interlocking, under an overhead line.
    path: RailConnection
    when: {isElectrified: Yes}
    level: 11
    strokes:
      - {color: track, width: 0.6, cap: round}
      - {color: track-wired, width: 1, dashes: [0.1, 7.4], cap: round}
  - name: PartlyElectrifiedLine
    description: Track with interlocking, partly under an overhead line.
    path: RailConnection
    when: {isElectrified: Partial}
    level: 11
    strokes:
      - {color: track, width: 0.6, cap: round}
      - {color: track-wired, width: 1, dashes: [0.1, 1.5, 0.1, 12.3], cap: round}
  - name: UncontrolledElectrifiedLine
    description: Track without interlocking, under an overhead line.
    path: RailConnection
    when: {hasInterlocking: No, isElectrified: Yes}
    level: 11
    strokes:
      - {color: track, width: 0.3, cap: round}
      - {color: track-wired, width: 0.75, dashes: [0.1, 7.4], cap: round}
  - name: UncontrolledPartlyElectrifiedLine
    description: Track without interlocking, partly under an overhead line.
    path: RailConnection
    when: {hasInterlocking: No, isElectrified: Partial}
    level: 11
    strokes:
      - {color: track, width: 0.3, cap: round}
      - {color: track-wired, width: 0.75, dashes: [0.1, 1.5, 0.1, 12.3], cap: round}
  - name: GuardRailLine
    description: Guard rail, which holds a derailed train in line.
    path: GuardRail
    prominence: detail
    level: 9
    # Files put it on the centre line, where the track would hide it.
    strokes:
      - {color: track, width: 0.15, dashes: [3, 0.6], offset: -0.9}
      - {color: track, width: 0.15, dashes: [3, 0.6], offset: 0.9}
  - name: ExpansionLine
    description: Rail expansion device.
    path: ExpansionInstallation
    prominence: detail
    level: 9
    strokes: [{color: track, width: 1.3, dashes: [0.2, 0.4]}]

examples:
  - {path: RailConnection, geometry: line, properties: {hasInterlocking: Yes, isElectrified: No}, icon: ConnectionLine}
  - {path: RailConnection, geometry: line, properties: {hasInterlocking: No, isElectrified: Yes}, icon: UncontrolledElectrifiedLine}
  - {path: RailConnection, geometry: line, properties: {hasInterlocking: Partial, isElectrified: Partial}, icon: PartlyElectrifiedLine}
  - {path: SingleSwitch.Passage, geometry: line, properties: {}, icon: TrackLine}
