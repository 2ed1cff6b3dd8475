# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: OverheadLineGroupBand
    description: Overhead line that is switched as a whole.
    path: OverheadLineGroup
    hidden: true
    level: 2
    strokes:
      - {color: [power-zone, band-blue, band-green, band-purple], width: 3, opacity: 0.22}
      - {color: [power-zone, band-blue, band-green, band-purple], width: 0.2, offset: -1.5}
      - {color: [power-zone, band-blue, band-green, band-purple], width: 0.2, offset: 1.5}
    label: {value: name, color: [power-zone, band-blue, band-green, band-purple]}
  - name: PhaseBreakBand
    description: Break between two phases of a 25 kV overhead line.
    path: PhaseBreak
    hidden: true
    level: 3
    strokes:
      - {color: power-zone, width: 3, opacity: 0.3}
      - {color: power-zone, width: 3, opacity: 0.3, dashes: [1, 1]}
    label: {value: name, color: power-zone}
