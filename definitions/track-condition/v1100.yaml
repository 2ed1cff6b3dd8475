# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
remove:
  icons: [WeightLimitBand]
lines:
  - name: SlopeRegimeBand
    description: Stretch with rules for heavy trains on a slope.
    path: SlopeRegimeArea
    hidden: true
    level: 3
    strokes:
      - {color: track-condition, width: 3, opacity: 0.18}
      - {color: track-condition, width: 0.2, dashes: [3, 0.7, 0.4, 0.7], offset: -1.5}
      - {color: track-condition, width: 0.2, dashes: [3, 0.7, 0.4, 0.7], offset: 1.5}
    label: {value: name, color: track-condition}
  - name: TunnelRegimeBand
    description: Stretch with rules for trains in a tunnel.
    path: TunnelRegimeArea
    hidden: true
    level: 3
    strokes:
      - {color: track-condition, width: 3, opacity: 0.18}
      - {color: track-condition, width: 0.2, dashes: [2, 1], offset: -1.5}
      - {color: track-condition, width: 0.2, dashes: [2, 1], offset: 1.5}
    label: {value: name, color: track-condition}
