# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: DepartureTrackBand
    description: Track from which a train can start under ERTMS, in a centrally operated area.
    path: DepartureTrack
    hidden: true
    level: 3
    strokes: [{color: departure-track, width: 2.2, opacity: 0.3}]
    label: {value: name, color: departure-track}
  - name: CombiningTrackBand
    description: Track on which trains can be joined.
    path: CombinationTrack
    hidden: true
    level: 3
    strokes:
      - {color: departure-track, width: 2.2, opacity: 0.15}
      - {color: departure-track, width: 0.2, offset: -1.1}
      - {color: departure-track, width: 0.2, offset: 1.1}
    label: {value: name, color: departure-track}
