# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  # Installations that warn staff of a train
  - name: BridgeWarningSystem
    path: BridgeWarningSystem
    description: Installation that warns staff on a bridge.
    parts: [warning-panel, warning-bridge]
  - name: BridgeWarningSystemBell
    path: BridgeWarningSystem
    description: Installation that warns staff on a bridge, with a bell.
    when: {hasBell: True}
    parts: [warning-panel, warning-bridge, warning-bell]
  - name: LevelCrossingWarningSystem
    path: LevelCrossingWarningSystem
    description: Installation that warns staff at a staff crossing.
    parts: [warning-panel, warning-walkway]
  - name: LevelCrossingWarningSystemFlashing
    path: LevelCrossingWarningSystem
    description: Installation that warns staff at a staff crossing, with a flashing white light.
    when: {levelCrossingWarningInstallationType: WIDO_WFL}
    parts: [warning-panel, warning-walkway, warning-flash]
  - name: LevelCrossingWarningSystemFlashingBell
    path: LevelCrossingWarningSystem
    description: Installation that warns staff at a staff crossing, with a flashing white light and a bell.
    when: {levelCrossingWarningInstallationType: WIDO_WFLS}
    parts: [warning-panel, warning-walkway, warning-flash, warning-bell]
  - name: SightRestrictingObjectWarningSystem
    path: SightRestrictingObjectWarningSystem
    description: Installation that warns staff where the view is blocked.
    parts: [warning-panel, warning-sight]
  - name: PermanentWarningSystem
    path: PermanentWarningSystem
    description: Permanent installation that warns staff by light and sound.
    parts: [warning-panel, warning-horn]
  - name: TunnelWarningSystem
    path: TunnelWarningSystem
    description: Installation that warns staff in a tunnel.
    parts: [warning-panel, warning-tunnel]

  # Single devices
  - name: PermanentWarningDevice
    path: PermanentWarningDevice
    description: Permanent device that warns staff by light and sound.
    parts: [foot, warning-post, warning-panel, warning-horn]

examples:
  - {path: BridgeWarningSystem, properties: {hasBell: True}, icon: BridgeWarningSystemBell}
