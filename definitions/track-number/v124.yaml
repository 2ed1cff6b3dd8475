# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: NumberedTrackBand
    description: Track with the number by which traffic control knows it.
    path: PPCTrack
    level: 6
    strokes: [{color: track-number, width: 1.8, opacity: 0.1}]
    label: {value: name, color: track-number, size: 3}

examples:
  - {path: PPCTrack, geometry: line, properties: {name: 3a}, icon: NumberedTrackBand}
