# yaml-language-server: $schema=../../../schema/icons.schema.json
# A rule can look at a sub-object: here, the mechanisms of a switch.
stamps:
  - name: ByHand
    description: A switch that is worked by hand.
    path: SingleSwitch
    when: {SwitchMechanism.switchMechanismType: Manual}
    anchor: beside
    parts: [{snippet: hand-mark, text: H}]
