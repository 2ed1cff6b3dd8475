# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
remove:
  paths: [SubmergedWire]
lines:
  - name: FeederCableLine
    description: Cable that feeds the overhead line.
    path: FeederCable
    level: 8
    strokes: [{color: cable-power, width: 0.3, dashes: [3, 0.8]}]
  - name: InsulatedCableLine
    description: Insulated cable of the overhead line.
    path: InsulatedCable
    level: 8
    strokes: [{color: cable-power, width: 0.3, dashes: [1, 0.6]}]
