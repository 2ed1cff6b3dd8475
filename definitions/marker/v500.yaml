# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  # Speed, gradient and position
  - name: WeightLimitMarker
    description: Marker for heavy goods trains.
    path: WeightLimitMarker
    parts: [marker-frame, marker-weight]
  - name: WeightLimitMarkerCargo
    description: H marker for heavy goods trains.
    path: WeightLimitMarker
    when: {weightLimitMarkerType: CargoMarker}
    parts: [marker-frame, marker-weight, {snippet: marker-weight-letter, text: H}]
  - name: WeightLimitMarkerDistantCargo
    description: L marker, ahead of an H marker for heavy goods trains.
    path: WeightLimitMarker
    when: {weightLimitMarkerType: DistantCargoMarker}
    parts: [marker-frame, marker-weight, {snippet: marker-weight-letter, text: L}]

  # Supervision and messages
  - name: PlatformClearancePoint
    description: Point that a train's tail must pass to be clear of the platform.
    path: PlatformClearancePoint
    parts: [marker-frame, marker-platform-clearance]
examples:
  - {path: WeightLimitMarker, properties: {weightLimitMarkerType: CargoMarker}, icon: WeightLimitMarkerCargo}
