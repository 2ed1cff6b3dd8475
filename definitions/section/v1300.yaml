# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: AtbCodeBand
    description: Stretch with one ATB code.
    path: AtbEgSection
    hidden: true
    level: 3
    strokes:
      - {color: band-orange, width: 3.4, opacity: 0.15}
      - {color: band-orange, width: 0.2, dashes: [0.7, 0.5], offset: -1.7}
      - {color: band-orange, width: 0.2, dashes: [0.7, 0.5], offset: 1.7}
    label: {value: name, color: band-orange}
