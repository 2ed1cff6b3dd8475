# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: NonStoppingBand
    description: Stretch in which a train must not stop.
    path: NonStoppingArea
    hidden: true
    level: 3
    strokes:
      - {color: track-condition, width: 3, opacity: 0.18}
      - {color: track-condition, width: 3, opacity: 0.3, dashes: [1, 1]}
    label: {value: name, color: track-condition}
  - name: BigMetalMassBand
    description: Stretch with so much metal that it disturbs the reading of balises.
    path: BigMetalMass
    also: [{path: TC67_BigMetalMass}]
    hidden: true
    level: 3
    strokes:
      - {color: track-condition, width: 3, opacity: 0.18}
      - {color: track-condition, width: 0.2, offset: -1.5}
      - {color: track-condition, width: 0.2, offset: 1.5}
    label: {value: name, color: track-condition}
  - name: TrackConditionBand
    description: Stretch for which ERTMS announces a track condition.
    path: TC68
    also: [{path: TC39_ChangeOfTractionSystem}, {path: TC40_ChangeOfAllowedCurrentConsumption}]
    hidden: true
    level: 3
    strokes: [{color: track-condition, width: 3, opacity: 0.18}]
    label: {value: name, color: track-condition}
  - name: StationPlatformBand
    description: Stretch for which ERTMS announces a platform.
    path: TC69_StationPlatforms
    hidden: true
    level: 3
    strokes:
      - {color: track-condition, width: 3, opacity: 0.18}
      - {color: track-condition, width: 0.2, dashes: [0.3, 0.7], offset: -1.5}
      - {color: track-condition, width: 0.2, dashes: [0.3, 0.7], offset: 1.5}
    label: {value: name, color: track-condition}
