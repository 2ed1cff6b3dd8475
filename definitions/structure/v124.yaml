# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: RetainingWallLine
    description: Retaining wall.
    path: RetainingWall
    prominence: detail
    strokes: [{color: structure, width: 0.35}]
    marks: [{snippet: line-wall-tooth, every: 2.5}]
  - name: CulvertLine
    description: Culvert.
    path: Culvert
    prominence: detail
    strokes:
      - {color: structure, width: 0.15, dashes: [1, 0.5], offset: -0.45}
      - {color: structure, width: 0.15, dashes: [1, 0.5], offset: 0.45}
    marks: [{snippet: line-culvert-mouth, at: ends}]
  - name: GantryLine
    description: Signal gantry, or its girder.
    path: Gantry
    also: [{path: Gantry.Girder}]
    level: 14
    strokes:
      - {color: structure, width: 0.15, offset: -0.4}
      - {color: structure, width: 0.15, offset: 0.4}
      - {color: structure, width: 0.8, dashes: [0.15, 0.85]}
  - name: CrossingGirderLine
    description: Girder that carries a level crossing's lamps over the road.
    path: LXSupportGirder
    prominence: detail
    level: 14
    strokes: [{color: crossing-floor, width: 0.35, dashes: [1.6, 0.4]}]
areas:
  - name: BridgeArea
    description: Bridge, viaduct or underpass.
    path: CivilConstruction
    prominence: main
    level: -10
    fill: {color: structure, opacity: 0.18}
    strokes: [{color: structure, width: 0.3}]
    label: {value: name, color: structure}
  - name: MovableBridgeArea
    description: Movable bridge.
    path: CivilConstruction
    when: {isMoveable: True}
    prominence: main
    level: -10
    fill: {color: structure, opacity: 0.18}
    hatch: {color: structure, opacity: 0.5}
    strokes: [{color: structure, width: 0.3}]
    label: {value: name, color: structure}
  - name: BridgePartArea
    description: Part of a bridge or other structure, such as a deck or a pier.
    path: BridgePart
    also: [{path: BgtCivilConstructionPart}, {path: CivilConstructionPart}]
    prominence: detail
    level: -9
    fill: {color: structure, opacity: 0.3}
    strokes: [{color: structure, width: 0.15}]
  - name: FootBridgeArea
    description: Footbridge.
    path: FootBridge
    level: -3
    hatch: {color: structure, opacity: 0.5, spacing: 1.2, angle: 90}
    strokes: [{color: structure, width: 0.3}]
  - name: TunnelArea
    description: Tunnel.
    path: Tunnel
    prominence: main
    level: -10
    fill: {color: structure, opacity: 0.18}
    strokes: [{color: structure, width: 0.35, dashes: [2, 1]}]
    label: {value: name, color: structure}
  - name: TunnelPartArea
    description: Tunnel tube, part of a tunnel, or a station's subway.
    path: TunnelTube
    also: [{path: TunnelPart}, {path: StationTunnel}]
    level: -9
    fill: {color: structure, opacity: 0.12}
    strokes: [{color: structure, width: 0.2, dashes: [1, 0.6]}]
  - name: RailTrenchArea
    description: Open trench in which the tracks lie.
    path: RailTrench
    level: -10
    fill: {color: structure, opacity: 0.1}
    strokes: [{color: structure, width: 0.3, dashes: [4, 0.7, 0.7, 0.7]}]
    label: {value: name, color: structure}
  - name: CrossingFloorArea
    description: Floor of a level crossing.
    path: Flooring
    level: -2
    fill: {color: crossing-floor, opacity: 0.28}
    strokes: [{color: crossing-floor, width: 0.2}]

examples:
  - {path: CivilConstruction, geometry: area, properties: {isMoveable: True}, icon: MovableBridgeArea}
