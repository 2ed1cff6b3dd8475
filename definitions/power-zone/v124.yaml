# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: ElectrificationBand
    description: Tracks with one kind of power supply.
    path: ElectrificationArea
    hidden: true
    level: 1
    strokes: [{color: power-zone, width: 4.2, opacity: 0.18}]
    label: {value: name, color: power-zone}
  - name: ParallelWiresBand
    description: Stretch of an overlap in which both wires touch the pantograph.
    path: ParallelWires
    hidden: true
    level: 3
    strokes:
      - {color: power-zone, width: 2, opacity: 0.3}
      - {color: power-zone, width: 0.2, dashes: [2, 0.6], offset: -1.0}
      - {color: power-zone, width: 0.2, dashes: [2, 0.6], offset: 1.0}
    label: {value: name, color: power-zone}
  - name: SlopingWiresBand
    description: Stretch of an overlap in which one wire rises.
    path: SlopingWires
    hidden: true
    level: 3
    strokes:
      - {color: power-zone, width: 2, opacity: 0.15}
      - {color: power-zone, width: 2, opacity: 0.3, dashes: [0.5, 1.5]}
    label: {value: name, color: power-zone}
