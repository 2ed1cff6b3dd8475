# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: TrainPreheatingPoint
    description: Supply point for preheating stabled trains.
    path: TrainPreheatingPoint
    parts: [facility-frame, facility-plug]
