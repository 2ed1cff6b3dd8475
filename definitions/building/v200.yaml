# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: normal
icons:
  # Signalling and operation
  - name: RailinfraSystemBuilding
    description: Building for signalling and train control equipment.
    path: RailinfraSystemBuilding
    parts: [building-frame, building-signal]

  # Power supply
  - name: Substation
    description: Substation, which turns power from the grid into traction power.
    path: Substation
    parts: [building-frame, building-bolt]
  - name: SwitchingStation
    description: Switching station, which links sections of the overhead line.
    path: SwitchingStation
    parts: [building-frame, building-switch]
  - name: AutoTransformerStation
    description: Autotransformer station of the 25 kV system.
    path: AutoTransformerStation
    parts: [building-frame, building-autotransformer]
  - name: CompactTrafoStation
    description: Compact transformer station.
    path: CompactTrafoStation
    parts: [building-frame, power-supply-transformer]
  - name: DistributionStation
    description: Station that distributes electric power.
    path: DistributionStation
    parts: [building-frame, building-busbar]
  - name: PowerSwitchControlBuilding
    description: Building from which the power supply is switched over.
    path: PowerSwitchControlBuilding
    parts: [building-frame, building-changeover]
  - name: RemoteStation
    description: Outstation that links equipment to the remote control centre.
    path: RemoteStation
    parts: [building-frame, building-remote]
examples:
  - {path: Substation, properties: {tractionPowerSystemVoltageType: V1500}, icon: Substation}
