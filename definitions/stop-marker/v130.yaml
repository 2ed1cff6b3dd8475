# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: StopMarkerBoard
stamps:
  - name: Arrow
    description: An arrow that points at the track concerned.
    when: {hasArrowMarker: True}
    anchor: post
    parts: [plate, plate-arrow, sign-link]
