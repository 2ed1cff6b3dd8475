# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: main
lines:
  - name: OpenLineTrackBand
    description: Track of an open line.
    path: OpenLineTrack
    hidden: true
    level: 3
    strokes:
      - {color: [traffic-area, band-blue, band-rose], width: 2.2, opacity: 0.15}
      - {color: [traffic-area, band-blue, band-rose], width: 2.2, opacity: 0.3, dashes: [3, 3]}
    label: {value: name, color: [traffic-area, band-blue, band-rose]}
