# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: StopMarkerBoard
stamps:
  - name: Release
    description: A lamp that shows that the area behind it is released for shunting.
    when: {hasShuntingActiveIndicator: [TemporaryShunting, Both]}
    anchor: post
    parts: [stop-marker-release]
  - name: Shunting
    description: A signal for shunting routes.
    when: {hasShuntingActiveIndicator: [ShuntingRoute, Both]}
    anchor: post
    parts: [stop-marker-shunting]
examples:
  - {properties: {hasShuntingActiveIndicator: Both}, icon: StopMarkerBoardReleaseShunting}
