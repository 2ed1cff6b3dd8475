# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
rename:
  paths:
    TemporaryShuntingDepartureTrack: TemporaryShuntingAreaDepartureTrack
    CombinationTrack: CombiningTrack
