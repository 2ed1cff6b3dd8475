# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
remove:
  icons: [BridgeWarningSystemBell, LevelCrossingWarningSystemFlashing, LevelCrossingWarningSystemFlashingBell]
rename:
  icons:
    BridgeWarningSystem: BridgeWarningInstallation
    LevelCrossingWarningSystem: LevelCrossingWarningInstallation
    SightRestrictingObjectWarningSystem: SightRestrictingObjectWarningInstallation
    PermanentWarningSystem: PermanentWarningInstallation
    TunnelWarningSystem: TunnelWarningInstallation
  paths:
    BridgeWarningSystem: BridgeWarningInstallation
    LevelCrossingWarningSystem: LevelCrossingWarningInstallation
    SightRestrictingObjectWarningSystem: SightRestrictingObjectWarningInstallation
    PermanentWarningSystem: PermanentWarningInstallation
    TunnelWarningSystem: TunnelWarningInstallation
icons:
  - name: BridgeWarningDevice
    path: BridgeWarningDevice
    description: Device that warns staff on a bridge.
    parts: [foot, warning-post, warning-panel, warning-bridge]
  - name: BridgeWarningDeviceBell
    path: BridgeWarningDevice
    description: Device that warns staff on a bridge, with a bell.
    when: {hasBell: True}
    parts: [foot, warning-post, warning-panel, warning-bridge, warning-bell]
  - name: LevelCrossingWarningDevice
    path: LevelCrossingWarningDevice
    description: Device that warns staff at a staff crossing.
    parts: [foot, warning-post, warning-panel, warning-walkway]
  - name: LevelCrossingWarningDeviceFlashing
    path: LevelCrossingWarningDevice
    description: Device that warns staff at a staff crossing, with a flashing white light.
    when: {levelCrossingWarningDeviceType: WIDO_WFL}
    parts: [foot, warning-post, warning-panel, warning-walkway, warning-flash]
  - name: LevelCrossingWarningDeviceFlashingBell
    path: LevelCrossingWarningDevice
    description: Device that warns staff at a staff crossing, with a flashing white light and a bell.
    when: {levelCrossingWarningDeviceType: WIDO_WFLS}
    parts: [foot, warning-post, warning-panel, warning-walkway, warning-flash, warning-bell]
  - name: SightRestrictingObjectWarningDevice
    path: SightRestrictingObjectWarningDevice
    description: Device that warns staff where the view is blocked.
    parts: [foot, warning-post, warning-panel, warning-sight]
  - name: TunnelWarningDevice
    path: TunnelWarningDevice
    description: Device that warns staff in a tunnel.
    parts: [foot, warning-post, warning-panel, warning-tunnel]
examples:
  - {path: BridgeWarningInstallation.BridgeWarningDevice, properties: {hasBell: True}, icon: BridgeWarningDeviceBell}
