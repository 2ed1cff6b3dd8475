# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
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
examples:
  - {path: WeightLimitMarker, properties: {weightLimitMarkerType: CargoMarker}, icon: WeightLimitMarkerCargo}
