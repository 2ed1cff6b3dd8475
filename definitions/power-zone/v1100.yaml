# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: SectionBreakProjectionBand
    description: Stretch that an overlap covers on the track.
    path: SectionBreakProjection
    hidden: true
    level: 1
    strokes:
      - {color: power-zone, width: 3, opacity: 0.18}
      - {color: power-zone, width: 0.2, dashes: [0.3, 0.7], offset: -1.5}
      - {color: power-zone, width: 0.2, dashes: [0.3, 0.7], offset: 1.5}
    label: {value: name, color: power-zone}
