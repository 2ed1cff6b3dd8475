# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
rename:
  paths:
    CivilConstruction.Lock: BridgeControlSystem.Lock
icons:
  - name: FoulingMark
    path: FoulingMark
    description: Beam between two tracks that marks their fouling point.
    parts: [switch-fouling-mark]

examples:
  - {path: BridgeControlSystem.Lock, properties: {}, icon: BridgeLock}
