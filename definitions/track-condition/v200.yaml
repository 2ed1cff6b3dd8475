# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: WeightLimitBand
    description: Stretch with a weight limit.
    path: WeightLimitArea
    hidden: true
    level: 3
    strokes:
      - {color: track-condition, width: 3, opacity: 0.18}
      - {color: track-condition, width: 3, opacity: 0.3, dashes: [4, 4]}
    label: {value: name, color: track-condition}
