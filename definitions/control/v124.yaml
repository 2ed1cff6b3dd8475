# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
# Local controls: a desk with a button on top.
prominence: detail
icons:
  - name: BellControl
    description: Control that turns the bells of a bridge warning system on and off.
    path: BellControl
    parts: [control-frame, control-bell]
  - name: BellTestControl
    description: Control that tests the bells of a bridge warning system.
    path: BellTestControl
    parts: [control-frame, control-bell, control-tick]
  - name: BridgeEmergencyStop
    description: Emergency stop of a movable bridge.
    path: BridgeEmergencyStop
    parts: [control-frame, control-emergency-stop]
  - name: ControlConsole
    description: Console for local operation.
    path: ControlConsole
    parts: [control-frame, control-buttons]
  - name: KeyLockControl
    description: Key box for working locks on the spot.
    path: KeyLockControl
    parts: [control-frame, control-key]
  - name: LevelCrossingControl
    description: Local control of a level crossing.
    path: LevelCrossingControl
    parts: [control-frame, control-crossbuck]
  - name: SwitchControl
    description: Local control of a switch.
    path: SwitchControl
    parts: [control-frame, control-turnout]
  - name: TemporaryShuntingRelease
    description: Control that gives and takes back a shunting area.
    path: TemporaryShuntingRelease
    parts: [control-frame, control-shunting]
  - name: WorkzoneControl
    description: Local control that takes a work zone.
    path: WorkzoneControl
    parts: [control-frame, control-cone]
examples:
  - {path: WorkzoneControl, properties: {controlType: Button}, icon: WorkzoneControl}
