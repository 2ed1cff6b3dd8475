# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
remove:
  icons: [CableConnectionLine]
lines:
  - name: CathodicProtectionCableLine
    description: Cable that protects a structure from stray current.
    path: CathodicProtectionCable
    level: 8
    strokes: [{color: cable-power, width: 0.15, dashes: [0.3, 0.6]}]
  - name: PowerConnectionCableLine
    description: Cable to the feed end of a track circuit.
    path: PowerConnectionCable
    level: 8
    strokes: [{color: cable-signal, width: 0.15, dashes: [2, 0.6]}]
  - name: RelayConnectionCableLine
    description: Cable to the relay end of a track circuit.
    path: RelayConnectionCable
    level: 8
    strokes: [{color: cable-signal, width: 0.15, dashes: [2, 0.5, 0.3, 0.5]}]
