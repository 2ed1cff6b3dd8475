# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
rename:
  icons: {TC69_StationPlatforms: TC69_StationPlatform}
  paths: {TC69_StationPlatforms: TC69_StationPlatform}
icons:
  - name: NetworkRegistrationMarker
    description: Point where a train is told to register with a radio network.
    path: NetworkRegistrationMarker
    parts: [marker-frame, marker-radio]
