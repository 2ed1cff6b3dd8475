# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
remove:
  icons: [MovableBridgeArea]
rename:
  paths:
    CivilConstructionPart: BridgeConstructionPart
areas:
  - name: BridgeArea
    description: Bridge, viaduct or underpass.
    path: CivilConstruction
    also: [{path: Bridge}]
    prominence: main
    level: -10
    fill: {color: structure, opacity: 0.18}
    strokes: [{color: structure, width: 0.3}]
    label: {value: name, color: structure}
  - name: MovableBridgeArea
    description: Movable bridge.
    path: Bridge
    when: {isMoveable: True}
    prominence: main
    level: -10
    fill: {color: structure, opacity: 0.18}
    hatch: {color: structure, opacity: 0.5}
    strokes: [{color: structure, width: 0.3}]
    label: {value: name, color: structure}
examples:
  - {path: Bridge, geometry: area, properties: {isMoveable: True}, icon: MovableBridgeArea}
  - {path: Bridge, geometry: area, properties: {isMoveable: False}, icon: BridgeArea}
