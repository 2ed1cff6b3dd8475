# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
remove:
  paths: [WeightLimitMarker]
icons:
  - name: AxleLoadSpeedMarker
    description: Point where the permitted speed changes by axle load.
    path: AxleLoadSpeedMarker
    parts: [marker-frame, marker-axle-load]
