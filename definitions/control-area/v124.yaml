# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: main
lines:
  - name: InterlockingBand
    description: Tracks of one interlocking.
    path: InterlockingArea
    hidden: true
    level: 1
    strokes: [{color: [control-area, band-orange, band-green], width: 4.2, opacity: 0.18}]
    label: {value: name, color: [control-area, band-orange, band-green]}
  - name: CentralSafetySystemBand
    description: Tracks of one central safety system.
    path: CentralSafetySystemArea
    hidden: true
    level: 1
    strokes:
      - {color: [control-area, band-orange, band-green], width: 4.2, opacity: 0.18}
      - {color: [control-area, band-orange, band-green], width: 0.2, offset: -2.1}
      - {color: [control-area, band-orange, band-green], width: 0.2, offset: 2.1}
    label: {value: name, color: [control-area, band-orange, band-green]}
  - name: ErtmsBand
    description: Tracks with one level of ERTMS.
    path: ErtmsArea
    hidden: true
    level: 1
    strokes:
      - {color: control-area, width: 4.2, opacity: 0.18}
      - {color: control-area, width: 4.2, opacity: 0.3, dashes: [4, 4]}
    label: {value: name, color: control-area}
  - name: RadioBlockCenterBand
    description: Tracks of one radio block centre.
    path: RadioBlockCenter
    hidden: true
    level: 1
    strokes:
      - {color: [control-area, band-orange, band-green], width: 4.2, opacity: 0.18}
      - {color: [control-area, band-orange, band-green], width: 0.2, dashes: [3, 1], offset: -2.1}
      - {color: [control-area, band-orange, band-green], width: 0.2, dashes: [3, 1], offset: 2.1}
    label: {value: name, color: [control-area, band-orange, band-green]}
  - name: PositionReportBand
    description: Tracks on which trains report their position at a rate of their own.
    path: PositionReportParametersArea
    hidden: true
    level: 1
    strokes:
      - {color: control-area, width: 3, opacity: 0.18}
      - {color: control-area, width: 0.2, dashes: [0.3, 0.7], offset: -1.5}
      - {color: control-area, width: 0.2, dashes: [0.3, 0.7], offset: 1.5}
    label: {value: name, color: control-area}
  - name: LocallyOperatedBand
    description: Tracks that are not centrally operated.
    path: NonCentrallyOperatedArea
    hidden: true
    level: 1
    strokes:
      - {color: band-rose, width: 4.2, opacity: 0.18}
      - {color: band-rose, width: 4.2, opacity: 0.3, dashes: [0.5, 1.5]}
    label: {value: name, color: band-rose}
