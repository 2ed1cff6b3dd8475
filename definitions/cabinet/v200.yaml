# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
remove:
  paths: [BrakeTestingInstallationCabinet]
rename:
  icons:
    SwitchHeatingCabinet: SwitchPointHeatingCabinet
  paths:
    SwitchHeatingCabinet: SwitchPointHeatingCabinet
icons:
  - name: MotorCabinet
    path: MotorCabinet
    description: Cabinet with the drive of an overhead line switch.
    parts: [cabinet-frame, cabinet-motor]
  - name: RemoteControlCabinet
    path: RemoteControlCabinet
    description: Cabinet that boosts the control signal for an overhead line switch.
    parts: [cabinet-frame, cabinet-remote]
