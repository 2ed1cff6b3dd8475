# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: PlatformWallLine
    description: Platform edge, with a band away from the track.
    path: PlatformWall
    prominence: main
    level: 1
    side: right
    strokes:
      - {color: platform, width: 1.6, opacity: 0.3, offset: 0.8}
      - {color: platform, width: 0.35}
    label: {value: name, color: platform-number, size: 3}
areas:
  - name: PlatformArea
    description: Platform.
    path: Platform
    level: -6
    fill: {color: platform, opacity: 0.22}
    strokes: [{color: platform, width: 0.2}]
  - name: ShelterArea
    description: Platform roof or shelter.
    path: PlatformRoof
    also: [{path: Shelter}]
    prominence: detail
    level: -4
    hatch: {color: platform, opacity: 0.35, spacing: 2.5, angle: -45}
    strokes: [{color: platform, width: 0.15, dashes: [1.2, 0.6]}]
  - name: StairsArea
    description: Stairs or an escalator.
    path: SlopeStairs
    also: [{path: Escalator}]
    prominence: detail
    level: -4
    hatch: {color: platform, opacity: 0.7, spacing: 0.8, angle: 90}
    strokes: [{color: platform, width: 0.15}]
  - name: RampArea
    description: Ramp or moving walkway.
    path: Ramp
    prominence: detail
    level: -4
    hatch: {color: platform, opacity: 0.7, spacing: 1.6, angle: 0}
    strokes: [{color: platform, width: 0.15}]
  - name: ElevatorArea
    description: Lift.
    path: Elevator
    prominence: detail
    level: -4
    fill: {color: platform, opacity: 0.45}
    strokes: [{color: platform, width: 0.4}]
  - name: BicycleParkingArea
    description: Bicycle parking.
    path: BicycleParkingStation
    prominence: detail
    level: -6
    fill: {color: platform, opacity: 0.12}
    strokes: [{color: platform, width: 0.35, dashes: [0.1, 0.8], cap: round}]

examples:
  - {path: PlatformWall, geometry: line, properties: {name: 2}, icon: PlatformWallLine}
