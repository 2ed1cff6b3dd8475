# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  # Cabinets with a pictogram
  - name: ElectronicsConnectionCabinet
    path: ElectronicsConnectionCabinet
    description: Cabinet that connects an axle counter head (EAK).
    parts: [cabinet-frame, cabinet-axle-counter]
  - name: AtbVvConnectionCabinet
    path: AtbVvConnectionCabinet
    description: Cabinet that connects an ATB-Vv installation (ASK).
    parts: [cabinet-frame, cabinet-atb-vv]
  - name: LubricationSystemCabinet
    path: LubricationSystemCabinet
    description: Cabinet with the controls and lubricant of a rail lubrication system.
    parts: [cabinet-frame, cabinet-drop]
  - name: SwitchConnectionCabinet
    path: SwitchConnectionCabinet
    description: Cabinet that connects a switch machine to its ground cable (WAK).
    parts: [cabinet-frame, cabinet-switch]
  - name: InstallationCabinet
    path: InstallationCabinet
    description: General equipment cabinet.
    parts: [cabinet-frame, cabinet-doors]
  - name: ControllerCabinet
    path: ControllerCabinet
    description: Box from which staff work signals locally.
    parts: [cabinet-frame, cabinet-button]
  - name: HighVoltageDetectionCabinet
    path: HighVoltageDetectionCabinet
    description: Cabinet of a high-voltage impulse track circuit (PSSSL).
    parts: [cabinet-frame, cabinet-lightning]
  - name: MonitoringSystemCabinet
    path: MonitoringSystemCabinet
    description: Cabinet with the electronics of a train monitoring site.
    parts: [cabinet-frame, cabinet-pulse]
  - name: SwitchHeatingCabinet
    path: SwitchHeatingCabinet
    description: Cabinet of a switch heating installation.
    parts: [cabinet-frame, cabinet-heat]
  - name: BrakeTestingInstallationCabinet
    path: BrakeTestingInstallationCabinet
    description: Cabinet for testing brakes without a locomotive.
    parts: [cabinet-frame, cabinet-gauge]
