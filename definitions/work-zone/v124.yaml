# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: WorkzoneBand
    description: Zone that can be given to workers as a whole.
    path: Workzone
    hidden: true
    level: 2
    strokes:
      - {color: [work-zone, band-rose, band-blue, band-green], width: 3.8, opacity: 0.22}
      - {color: [work-zone, band-rose, band-blue, band-green], width: 0.2, dashes: [2, 1], offset: -1.9}
      - {color: [work-zone, band-rose, band-blue, band-green], width: 0.2, dashes: [2, 1], offset: 1.9}
    label: {value: name, color: [work-zone, band-rose, band-blue, band-green]}
  - name: TemporaryShuntingBand
    description: Area that can be released for shunting.
    path: TemporaryShuntingArea
    hidden: true
    level: 2
    strokes:
      - {color: [band-purple, band-orange, band-green], width: 3.8, opacity: 0.15}
      - {color: [band-purple, band-orange, band-green], width: 3.8, opacity: 0.3, dashes: [1, 1]}
    label: {value: name, color: [band-purple, band-orange, band-green]}
