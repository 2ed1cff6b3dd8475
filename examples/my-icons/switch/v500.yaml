# yaml-language-server: $schema=../../../schema/icons.schema.json
# From IMX 5.0.0 on, the mechanism says so again.
stamps:
  - name: ByHand
    description: A switch that is worked by hand.
    path: SingleSwitch
    when: {SwitchMechanism.operatingType: Manual}
    anchor: beside
    parts: [{snippet: hand-mark, text: H}]
examples:
  - {path: SingleSwitch, properties: {SwitchMechanism.operatingType: Manual}, icon: SingleSwitchByHand}
