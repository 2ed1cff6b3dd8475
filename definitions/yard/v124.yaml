# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
areas:
  - name: TrainWashArea
    description: Train wash.
    path: TrainWashFacility
    level: -5
    fill: {color: yard, opacity: 0.14}
    hatch: {color: yard, opacity: 0.5, spacing: 1.2, angle: 0}
    strokes: [{color: yard, width: 0.2}]
  - name: FuelArea
    description: Fuelling place.
    path: FuelFacility
    level: -5
    fill: {color: yard, opacity: 0.14}
    hatch: {color: yard, opacity: 0.5, spacing: 1.2, angle: 45}
    strokes: [{color: yard, width: 0.2}]
  - name: AntiIcingArea
    description: Installation that treats trains against ice.
    path: AntiIcingInstallation
    level: -5
    fill: {color: yard, opacity: 0.14}
    hatch: {color: yard, opacity: 0.5, spacing: 2.4, angle: -45}
    strokes: [{color: yard, width: 0.2}]
  - name: WorkPitArea
    description: Inspection pit.
    path: WorkPit
    level: -5
    fill: {color: yard, opacity: 0.14}
    hatch: {color: yard, opacity: 0.5, spacing: 1.2, angle: 90}
    strokes: [{color: yard, width: 0.2}]
  - name: ServicePlatformArea
    description: Platform for cleaning and servicing trains.
    path: ServicePlatform
    level: -5
    fill: {color: yard, opacity: 0.14}
    strokes: [{color: yard, width: 0.2}]
  - name: RoadRailAccessArea
    description: Place where road-rail vehicles get on the track.
    path: RoadRailAccessPoint
    level: -5
    fill: {color: yard, opacity: 0.14}
    strokes: [{color: yard, width: 0.2, dashes: [1, 0.6]}]
