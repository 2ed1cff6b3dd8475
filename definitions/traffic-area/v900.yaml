# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: main
lines:
  - name: ControlBoundaryBand
    description: Boundary between two traffic control systems.
    path: PpcPpcBoundary
    hidden: true
    level: 1
    strokes:
      - {color: traffic-area, width: 3, opacity: 0.18}
      - {color: traffic-area, width: 3, opacity: 0.3, dashes: [0.5, 0.5]}
    label: {value: name, color: traffic-area}
