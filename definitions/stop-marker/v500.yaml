# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: StopMarkerBoard
stamps:
  - name: Lamp
    description: A lamp that shows that ETCS level 1 is active behind it (RS 227a and 227c).
    when: {hasL1ActiveIndicator: True}
    anchor: top
    parts: [stop-marker-lamp]
  - name: Release
    description: A lamp that shows that the area behind it is released for shunting.
    when: {hasShuntingActiveIndicator: True}
    anchor: post
    parts: [stop-marker-release]
