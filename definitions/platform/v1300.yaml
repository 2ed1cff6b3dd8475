# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
areas:
  - name: RampArea
    description: Ramp or moving walkway.
    path: Ramp
    also: [{path: MovingWalkway}]
    prominence: detail
    level: -4
    hatch: {color: platform, opacity: 0.7, spacing: 1.6, angle: 0}
    strokes: [{color: platform, width: 0.15}]
