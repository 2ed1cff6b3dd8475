# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: main
remove:
  icons: [RadioBlockCenterBand]
lines:
  - name: RadioBlockCenterBand
    description: Tracks of one radio block centre.
    path: RadioBlockCenterArea
    hidden: true
    level: 1
    strokes:
      - {color: [control-area, band-orange, band-green], width: 4.2, opacity: 0.18}
      - {color: [control-area, band-orange, band-green], width: 0.2, dashes: [3, 1], offset: -2.1}
      - {color: [control-area, band-orange, band-green], width: 0.2, dashes: [3, 1], offset: 2.1}
    label: {value: name, color: [control-area, band-orange, band-green]}
  - name: StopConnectionBand
    description: Stretch in which a level crossing waits for a train that stops.
    path: StopConnection
    also: [{path: OpenLineStopConnection}]
    hidden: true
    level: 1
    strokes:
      - {color: band-rose, width: 3, opacity: 0.18}
      - {color: band-rose, width: 0.2, dashes: [3, 0.7, 0.4, 0.7], offset: -1.5}
      - {color: band-rose, width: 0.2, dashes: [3, 0.7, 0.4, 0.7], offset: 1.5}
    label: {value: name, color: band-rose}
