# yaml-language-server: $schema=../../../schema/icons.schema.json
format: 1
# Whether objects can be told apart. The checks on puics are among those in reading/.
checks:
  - name: RepeatedSignalName
    description: Signals within 2 km of each other have different names.
    path: Signal
    inspect: names
    when: {found.path: Signal}
    expect: {found.metres: {above: 2000}}
    yieldsTo: RepeatedPuic
    message: "another signal has the same name and stands {found.metres} m away, expected {expected}"
  - name: RepeatedSwitchName
    description: Switches within 2 km of each other have different names.
    path: [SingleSwitch, SingleDiamondCrossing, DoubleDiamondCrossing]
    inspect: names
    when: {found.path: [SingleSwitch, SingleDiamondCrossing, DoubleDiamondCrossing]}
    expect: {found.metres: {above: 2000}}
    yieldsTo: RepeatedPuic
    message: "another switch has the same name and lies {found.metres} m away, expected {expected}"
  - name: SignalWithoutName
    description: A signal has a name.
    path: Signal
    expect: {name: {not: Unknown}}
