# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: main
lines:
  - name: KilometreLine
    description: Kilometre ribbon, along which places are measured.
    path: KilometerRibbon
    level: 7
    strokes: [{color: kilometre, width: 0.12}]
    ticks:
      - {measures: Measures, every: 1, length: 3, prominence: main}
      - {measures: Measures, every: 0.1, length: 1.5, prominence: detail}
