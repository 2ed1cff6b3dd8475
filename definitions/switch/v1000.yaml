# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
rename:
  paths:
    CivilConstruction.Lock: BridgeControlSystem.Lock
examples:
  - {path: BridgeControlSystem.Lock, properties: {}, icon: BridgeLock}
