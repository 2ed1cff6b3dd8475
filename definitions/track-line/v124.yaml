# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: main
lines:
  - name: TrackLine
    description: Track.
    path: Track
    also: [{path: Passage}]
    level: 10
    strokes: [{color: track, width: 0.45, cap: round}]
