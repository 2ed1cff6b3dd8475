# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
rename:
  paths: {DepartureTrack: CBGDepartureTrack}
lines:
  - name: LocalDepartureTrackBand
    description: Departure track in an area that is not centrally operated.
    path: NCBGDepartureTrack
    hidden: true
    level: 3
    strokes:
      - {color: departure-track, width: 2.2, opacity: 0.15}
      - {color: departure-track, width: 2.2, opacity: 0.3, dashes: [3, 3]}
    label: {value: name, color: departure-track}
  - name: WorkzoneDepartureTrackBand
    description: Departure track out of a work zone.
    path: WorkzoneDepartureTrack
    hidden: true
    level: 3
    strokes:
      - {color: departure-track, width: 2.2, opacity: 0.15}
      - {color: departure-track, width: 0.2, dashes: [2, 1], offset: -1.1}
      - {color: departure-track, width: 0.2, dashes: [2, 1], offset: 1.1}
    label: {value: name, color: departure-track}
  - name: ShuntingDepartureTrackBand
    description: Departure track out of a temporary shunting area.
    path: TemporaryShuntingDepartureTrack
    hidden: true
    level: 3
    strokes:
      - {color: departure-track, width: 2.2, opacity: 0.15}
      - {color: departure-track, width: 2.2, opacity: 0.3, dashes: [1, 1]}
    label: {value: name, color: departure-track}
