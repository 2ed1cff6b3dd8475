# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  # Switches
  - name: SingleOverheadLinePowerSwitch
    description: Switch of a 1500 V overhead line.
    path: SingleOverheadLinePowerSwitch
    parts: [power-supply-frame, power-supply-switch, {snippet: power-supply-caption, text: 1500}]
  - name: OverheadLineFeederPowerSwitch
    description: Switch of a 25 kV overhead line.
    path: OverheadLineFeederPowerSwitch
    parts: [power-supply-frame, power-supply-switch, {snippet: power-supply-caption, text: 25kV}]
  - name: ThreePolePowerSwitch
    description: Three-pole switch, of which one pole can go to earth or to the negative return.
    path: ThreePolePowerSwitch
    parts: [power-supply-frame, power-supply-switch, {snippet: power-supply-caption, text: 3P}]
  - name: BridgeOverheadLinePowerSwitch
    description: Switch that disconnects the overhead line of a movable bridge.
    path: BridgeOverheadLinePowerSwitch
    parts: [power-supply-frame, power-supply-switch, power-supply-bridge]
  - name: BridgeBypassPowerSwitch
    description: Switch that carries the supply past an open bridge.
    path: BridgeBypassPowerSwitch
    parts: [power-supply-frame, power-supply-switch, power-supply-bypass]
  - name: ShortCircuitPowerSwitch
    description: Switch that shorts the overhead line to earth or to the negative return.
    path: ShortCircuitPowerSwitch
    parts: [power-supply-frame, power-supply-switch, power-supply-small-earth]
  - name: HighSpeedCircuitBreaker
    description: High-speed DC circuit breaker.
    path: HighSpeedCircuitBreaker
    parts: [power-supply-frame, power-supply-breaker]

  # Conversion and distribution
  - name: Transformer
    description: Transformer.
    path: Transformer
    parts: [power-supply-frame, power-supply-transformer]
  - name: TractionRectifier
    description: Rectifier for traction power.
    path: TractionRectifier
    parts: [power-supply-frame, power-supply-diode]
  - name: DirectCurrentVoltageDistributor
    description: DC switchgear of a substation or switching station.
    path: DirectCurrentVoltageDistributor
    parts: [power-supply-frame, power-supply-busbar, power-supply-direct]

  # Earthing and protection
  - name: GroundingPoint
    description: Connection to the earth of the 25 kV system.
    path: GroundingPoint
    parts: [power-supply-frame, power-supply-earth]

# A badge shows a switch's normal position: O for open, I for closed.
stamps:
  - name: Open
    description: Normally open.
    path: SingleOverheadLinePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Open}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-open]
  - name: Closed
    description: Normally closed.
    path: SingleOverheadLinePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Closed}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-closed]
  - name: Open
    description: Normally open.
    path: OverheadLineFeederPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Open}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-open]
  - name: Closed
    description: Normally closed.
    path: OverheadLineFeederPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Closed}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-closed]
  - name: Open
    description: Normally open.
    path: ThreePolePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Open}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-open]
  - name: Closed
    description: Normally closed.
    path: ThreePolePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Closed}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-closed]
  - name: Open
    description: Normally open.
    path: BridgeOverheadLinePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Open}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-open]
  - name: Closed
    description: Normally closed.
    path: BridgeOverheadLinePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Closed}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-closed]
  - name: Open
    description: Normally open.
    path: BridgeBypassPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Open}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-open]
  - name: Closed
    description: Normally closed.
    path: BridgeBypassPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Closed}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-closed]
  - name: Open
    description: Normally open.
    path: ShortCircuitPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Open}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-open]
  - name: Closed
    description: Normally closed.
    path: ShortCircuitPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Closed}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-closed]
  - name: Open
    description: Normally open.
    path: HighSpeedCircuitBreaker
    group: position
    when: {defaultPowerSwitchPosition: Open}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-open]
  - name: Closed
    description: Normally closed.
    path: HighSpeedCircuitBreaker
    group: position
    when: {defaultPowerSwitchPosition: Closed}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-closed]
examples:
  - {path: ThreePolePowerSwitch, properties: {defaultPowerSwitchPosition: Open}, icon: ThreePolePowerSwitchOpen}
  - {path: ThreePolePowerSwitch, properties: {defaultPowerSwitchPosition: Unknown}, icon: ThreePolePowerSwitch}
