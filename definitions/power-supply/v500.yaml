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
  - name: FourPolePowerSwitch
    description: Four-pole switch of the overhead line.
    path: FourPolePowerSwitch
    parts: [power-supply-frame, power-supply-switch, {snippet: power-supply-caption, text: 4P}]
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
  - name: HighVoltageDistributionDevice
    description: Medium- or high-voltage switchgear.
    path: HighVoltageDistributionDevice
    parts: [power-supply-frame, power-supply-busbar, power-supply-alternating]

  # Earthing and protection
  - name: GroundingPoint
    description: Connection to the earth of the 25 kV system.
    path: GroundingPoint
    parts: [power-supply-frame, power-supply-earth]
  - name: GroundElectrode
    description: Earth electrode.
    path: GroundElectrode
    parts: [power-supply-frame, power-supply-electrode]
  - name: MinusPoint
    description: Connection to the negative return of the 1500 V system.
    path: MinusPoint
    parts: [power-supply-frame, power-supply-minus]
  - name: HighVoltageStrikethroughCircuit
    description: Spark gap that breaks down when a structure becomes live.
    path: HighVoltageStrikethroughCircuit
    parts: [power-supply-frame, power-supply-spark-gap]
  - name: HighVoltageProtectionEnd1500V
    description: Bond from a metal object to the 1500 V negative return, through a spark gap.
    path: HighVoltageProtectionEnd1500V
    parts: [power-supply-frame, power-supply-small-spark-gap, {snippet: power-supply-caption, text: 1500}]
  - name: HighVoltageProtectionEnd25kV
    description: Bond from a metal object to the 25 kV earth.
    path: HighVoltageProtectionEnd25kV
    parts: [power-supply-frame, power-supply-bond, {snippet: power-supply-caption, text: 25kV}]
  - name: OverVoltageArresterInOverheadLine
    description: Surge arrester in the overhead line.
    path: OverVoltageArresterInOverheadLine
    parts: [power-supply-frame, power-supply-arrester, power-supply-on-wire]
  - name: OverVoltageArresterAtCableTermination
    description: Surge arrester at the cable end of a feeding switch.
    path: OverVoltageArresterAtCableTermination
    parts: [power-supply-frame, power-supply-arrester, power-supply-on-cable-end]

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
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: SingleOverheadLinePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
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
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: OverheadLineFeederPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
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
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: ThreePolePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
  - name: Open
    description: Normally open.
    path: FourPolePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Open}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-open]
  - name: Closed
    description: Normally closed.
    path: FourPolePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: Closed}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-closed]
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: FourPolePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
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
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: BridgeOverheadLinePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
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
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: BridgeBypassPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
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
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: ShortCircuitPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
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
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: HighSpeedCircuitBreaker
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
examples:
  - {path: ThreePolePowerSwitch, properties: {defaultPowerSwitchPosition: Open}, icon: ThreePolePowerSwitchOpen}
  - {path: ThreePolePowerSwitch, properties: {defaultPowerSwitchPosition: Unknown}, icon: ThreePolePowerSwitch}
