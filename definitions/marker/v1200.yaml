# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
remove:
  paths: [WeightLimitMarker, DepartureDetectionMarker]
rename:
  icons: {TC69_StationPlatforms: TC69_StationPlatform}
  paths: {TC69_StationPlatforms: TC69_StationPlatform}
icons:
  # Speed, gradient and position
  - name: AxleLoadSpeedMarker
    description: Point where the permitted speed changes by axle load.
    path: AxleLoadSpeedMarker
    parts: [marker-frame, marker-axle-load]

  # Supervision and messages
  - name: NetworkRegistrationMarker
    description: Point where a train is told to register with a radio network.
    path: NetworkRegistrationMarker
    parts: [marker-frame, marker-radio]
