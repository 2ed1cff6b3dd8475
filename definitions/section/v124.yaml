# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: TrackCircuitBand
    description: Section that a track circuit watches.
    path: TrackCircuit
    hidden: true
    level: 4
    strokes: [{color: [band-blue, band-orange, band-green, band-purple, band-rose], width: 2.6, opacity: 0.35}]
    label: {value: name, color: [band-blue, band-orange, band-green, band-purple, band-rose]}
  - name: AxleCounterSectionBand
    description: Section that axle counters watch.
    path: AxleCounterSection
    hidden: true
    level: 4
    strokes:
      - {color: [band-blue, band-orange, band-green, band-purple, band-rose], width: 2.6, opacity: 0.3}
      - {color: [band-blue, band-orange, band-green, band-purple, band-rose], width: 2.6, opacity: 0.3, dashes: [0.5, 1.5]}
    label: {value: name, color: [band-blue, band-orange, band-green, band-purple, band-rose]}
  - name: AfSectionBand
    description: Section of an audio-frequency track circuit.
    path: AFSection
    hidden: true
    level: 4
    strokes:
      - {color: [band-blue, band-orange, band-green, band-purple, band-rose], width: 2.6, opacity: 0.3}
      - {color: [band-blue, band-orange, band-green, band-purple, band-rose], width: 2.6, opacity: 0.3, dashes: [3, 3]}
    label: {value: name, color: [band-blue, band-orange, band-green, band-purple, band-rose]}
  - name: AtbCodeBand
    description: Stretch with one ATB code.
    path: AtbCodeArea
    hidden: true
    level: 3
    strokes:
      - {color: band-orange, width: 3.4, opacity: 0.15}
      - {color: band-orange, width: 0.2, dashes: [0.7, 0.5], offset: -1.7}
      - {color: band-orange, width: 0.2, dashes: [0.7, 0.5], offset: 1.7}
    label: {value: name, color: band-orange}

examples:
  - {path: AxleCounterSection, geometry: line, properties: {}, icon: AxleCounterSectionBand}
