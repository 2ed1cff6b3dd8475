# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: SpeedSign
prominence: normal

stamps:
  - name: ArrowRight
    description: An arrow that points at the track concerned.
    group: arrow
    when: {hasArrowMarker: True}
    anchor: post
    parts: [plate, plate-arrow, sign-link]
  - name: ArrowDouble
    description: An arrow that points at the tracks on both sides.
    group: arrow
    when: {hasArrowMarker: True}
    additional: {ArrowMarkerDouble: True}
    anchor: post
    parts: [plate, plate-arrow-double, sign-link]

icons:
  - name: SpeedSignUnknown
    description: A speed sign of a kind that the file does not name.
    placeholder: true
    parts:
      - foot
      - sign-post
      - {snippet: speed-neutral, value: speed, format: speed, text: "?"}
      - {snippet: sign-caption, text: "KIND?"}

  # Line speeds
  - name: RS313
    description: Slow down to the speed shown.
    rs: 313
    when: {speedSignType: DecelerateToSpeed}
    parts: [foot, sign-post, {snippet: speed-triangle-yellow, value: speed, format: speed}]
  - name: RS313Bis
    description: Slow down to the speed shown; the lower face is for cargo trains.
    rs: 313
    when: {speedSignType: DecelerateToSpeed, cargoSpeed: "*"}
    parts:
      - foot
      - sign-post-short
      - {snippet: speed-triangle-yellow, value: cargoSpeed, format: speed}
      - sign-link
      - {snippet: speed-triangle-yellow, value: speed, format: speed}
  - name: RS314
    description: The speed limit from here on.
    rs: 314
    when: {speedSignType: MaximumSpeed}
    parts: [foot, sign-post, {snippet: speed-square, value: speed, format: speed}]
  - name: RS314Bis
    description: The speed limit from here on; the lower face is for cargo trains.
    rs: 314
    when: {speedSignType: MaximumSpeed, cargoSpeed: "*"}
    parts:
      - foot
      - sign-post-short
      - {snippet: speed-square, value: cargoSpeed, format: speed}
      - sign-link
      - {snippet: speed-square, value: speed, format: speed}
  - name: RS316
    description: Speed up to the line speed shown.
    rs: 316
    when: {speedSignType: AccelerateToSpeed}
    parts: [foot, sign-post, {snippet: speed-triangle-green, value: speed, format: speed}]
  - name: RS316Bis
    description: Speed up to the line speed shown; the lower face is for cargo trains.
    rs: 316
    when: {speedSignType: AccelerateToSpeed, cargoSpeed: "*"}
    parts:
      - foot
      - sign-post-short
      - {snippet: speed-triangle-green, value: cargoSpeed, format: speed}
      - sign-link
      - {snippet: speed-triangle-green, value: speed, format: speed}

  # Tunnels
  - name: RS281
    description: The speed at which to enter the tunnel.
    rs: 281
    when: {speedSignType: TunnelEntrySpeed}
    parts: [foot, sign-post, {snippet: speed-tunnel-square, value: speed, format: speed}]
  - name: RS281Bis
    description: The speed at which to enter the tunnel; the lower face is for cargo trains.
    rs: 281
    when: {speedSignType: TunnelEntrySpeed, cargoSpeed: "*"}
    parts:
      - foot
      - sign-post-short
      - {snippet: speed-tunnel-square, value: cargoSpeed, format: speed}
      - sign-link
      - {snippet: speed-tunnel-square, value: speed, format: speed}
  - name: RS282
    description: The speed advised in the tunnel.
    rs: 282
    when: {speedSignType: TunnelAdvisorySpeed}
    parts: [foot, sign-post, {snippet: speed-wedges, value: speed, format: speed}]
  - name: RS282Bis
    description: The speed advised in the tunnel; the lower face is for cargo trains.
    rs: 282
    when: {speedSignType: TunnelAdvisorySpeed, cargoSpeed: "*"}
    parts:
      - foot
      - sign-post-short
      - {snippet: speed-wedges, value: cargoSpeed, format: speed}
      - sign-link
      - {snippet: speed-wedges, value: speed, format: speed}
  - name: RS286
    description: Slow down to the entry speed of the tunnel.
    rs: 286
    when: {speedSignType: TunnelEntryDecelerateToSpeed}
    parts: [foot, sign-post, {snippet: speed-tunnel-triangle, value: speed, format: speed}]
  - name: RS286Bis
    description: Slow down to the entry speed of the tunnel; the lower face is for cargo trains.
    rs: 286
    when: {speedSignType: TunnelEntryDecelerateToSpeed, cargoSpeed: "*"}
    parts:
      - foot
      - sign-post-short
      - {snippet: speed-tunnel-triangle, value: cargoSpeed, format: speed}
      - sign-link
      - {snippet: speed-tunnel-triangle, value: speed, format: speed}

  # Cargo trains. One board shows whichever of the two speeds the file gives.
  - name: RS334
    description: Cargo trains slow down to the speed shown.
    rs: 334
    generic: true
    when: {speedSignType: DecelerateToCargoSpeed}
    parts:
      - foot
      - sign-post
      - {snippet: speed-neutral, value: cargoSpeed, format: speed}
      - {snippet: sign-caption, text: 334}
      - {snippet: speed-neutral-value, value: speed, format: speed}
  - name: RS334Bis
    description: Cargo trains slow down to the speed shown, where the file gives two speeds.
    rs: 334
    generic: true
    when: {speedSignType: DecelerateToCargoSpeed, speed: "*", cargoSpeed: "*"}
    parts:
      - foot
      - sign-post-short
      - {snippet: speed-neutral, value: cargoSpeed, format: speed}
      - {snippet: sign-caption, text: 334}
      - sign-link
      - {snippet: speed-neutral, value: speed, format: speed}
      - {snippet: sign-caption, text: 334}
  - name: RS335
    description: The speed limit for cargo trains.
    rs: 335
    generic: true
    when: {speedSignType: MaximumCargoSpeed}
    parts:
      - foot
      - sign-post
      - {snippet: speed-neutral, value: cargoSpeed, format: speed}
      - {snippet: sign-caption, text: 335}
      - {snippet: speed-neutral-value, value: speed, format: speed}
  - name: RS335Bis
    description: The speed limit for cargo trains, where the file gives two speeds.
    rs: 335
    generic: true
    when: {speedSignType: MaximumCargoSpeed, speed: "*", cargoSpeed: "*"}
    parts:
      - foot
      - sign-post-short
      - {snippet: speed-neutral, value: cargoSpeed, format: speed}
      - {snippet: sign-caption, text: 335}
      - sign-link
      - {snippet: speed-neutral, value: speed, format: speed}
      - {snippet: sign-caption, text: 335}

  # Others
  - name: RS324
    description: The speed limit over a level crossing or a weighbridge.
    rs: 324
    when: {speedSignType: LevelCrossingWeighBridgeSpeed}
    parts:
      - foot
      - sign-post
      - {snippet: speed-square, value: speed, format: speed}
      - {snippet: speed-strip, text: OVERWEG}
  - name: RS324Bis
    description: The speed limit over a level crossing or a weighbridge; the lower face is for cargo trains.
    rs: 324
    when: {speedSignType: LevelCrossingWeighBridgeSpeed, cargoSpeed: "*"}
    parts:
      - foot
      - sign-post-short
      - {snippet: speed-square, value: cargoSpeed, format: speed}
      - sign-link
      - {snippet: speed-square, value: speed, format: speed}
      - {snippet: speed-strip, text: OVERWEG}
  - name: RS325b
    description: Slow down to a temporary speed limit.
    rs: 325b
    when: {speedSignType: TemporarySpeedSign}
    parts: [foot, sign-post, {snippet: speed-temporary, value: speed, format: speed}]
  - name: RS325bBis
    description: Slow down to a temporary speed limit; the lower number is for cargo trains.
    rs: 325b
    when: {speedSignType: TemporarySpeedSign, cargoSpeed: "*"}
    parts:
      - foot
      - sign-post-short
      - {snippet: speed-temporary-double, value: cargoSpeed, format: speed}
      - {snippet: speed-temporary-upper, value: speed, format: speed}
  - name: SpeedSignVirtual
    description: A change of speed that has no board beside the track.
    prominence: detail
    when: {speedSignType: Virtual}
    parts: [sign-post, {snippet: speed-virtual, value: speed, format: speed}]
  - name: SpeedSignVirtualBis
    description: A change of speed that has no board beside the track; the lower face is for cargo trains.
    prominence: detail
    when: {speedSignType: Virtual, cargoSpeed: "*"}
    parts:
      - sign-post
      - {snippet: speed-virtual, value: cargoSpeed, format: speed}
      - sign-link
      - {snippet: speed-virtual, value: speed, format: speed}

examples:
  - {properties: {speedSignType: MaximumSpeed, speed: 130}, icon: RS314.13}
  - {properties: {speedSignType: DecelerateToSpeed, speed: 80, hasArrowMarker: True}, icon: RS313ArrowRight.8}
  - {properties: {speedSignType: AccelerateToSpeed, speed: 100, cargoSpeed: 80}, icon: RS316Bis}
  - {properties: {speedSignType: TemporarySpeedSign, speed: 80, cargoSpeed: 40}, icon: RS325bBis.4.8}
