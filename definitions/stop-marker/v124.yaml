# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: StopMarkerBoard
prominence: main

stamps:
  - name: Lamp
    description: A lamp, which makes the board RS 227a.
    when: {hasLamp: True}
    anchor: top
    parts: [stop-marker-lamp]
  - name: Arrow
    description: An arrow that points at the track concerned.
    when: {hasArrowMarker: True}
    anchor: post
    parts: [plate, plate-arrow, sign-link]

icons:
  - name: StopMarkerBoard
    description: ETCS stop marker on a post; also where its position is not known.
    rs: 227b
    parts: [foot, stop-marker-post, stop-marker]
  - name: StopMarkerBoardLow
    description: ETCS stop marker near the ground.
    rs: 227b
    when: {stopMarkerBoardPosition: Low}
    also:
      - when: {stopMarkerBoardPosition: Low, isMountedOnGantry: True}
    parts: [foot, sign-post-low, stop-marker-neck, stop-marker]
  - name: StopMarkerBoardElevated
    description: ETCS stop marker on a canopy or a wall.
    rs: 227b
    when: {stopMarkerBoardPosition: Elevated}
    parts: [signal-bracket, stop-marker-post, stop-marker]
  - name: StopMarkerBoardGantry
    description: ETCS stop marker on a gantry, above its track.
    rs: 227b
    when: {isMountedOnGantry: True}
    also:
      - when: {stopMarkerBoardPosition: Elevated, isMountedOnGantry: True}
    parts: [stop-marker-post, stop-marker-overhead]

examples:
  - {properties: {stopMarkerBoardPosition: High, isMountedOnGantry: True, hasLamp: True}, icon: StopMarkerBoardGantryLamp}
