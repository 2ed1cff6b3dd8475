# yaml-language-server: $schema=../../../schema/icons.schema.json
# From IMX 2.0.0 to 4.0.1, the blades say how a switch is worked.
stamps:
  - name: ByHand
    description: A switch that is worked by hand.
    path: SingleSwitch
    when: {SwitchBlades.operatingType: Manual}
    anchor: beside
    parts: [{snippet: hand-mark, text: H}]
