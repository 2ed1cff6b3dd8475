# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
lines:
  - name: ProtectionWireLine
    description: Protection wire.
    path: ProtectionWire
    level: 13
    strokes: [{color: wire, width: 0.15, dashes: [2, 0.5, 1, 0.5]}]
  - name: DetectionWireLine
    description: Detection wire.
    path: DetectionWire
    level: 13
    strokes: [{color: wire, width: 0.15, dashes: [0.2, 0.6]}]
