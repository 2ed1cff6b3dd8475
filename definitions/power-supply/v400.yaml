# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  # Switches
  - name: FourPolePowerSwitch
    description: Four-pole switch of the overhead line.
    path: FourPolePowerSwitch
    parts: [power-supply-frame, power-supply-switch, {snippet: power-supply-caption, text: 4P}]

  # Conversion and distribution
  - name: HighVoltageDistributionDevice
    description: Medium- or high-voltage switchgear.
    path: HighVoltageDistributionDevice
    parts: [power-supply-frame, power-supply-busbar, power-supply-alternating]

  # Earthing and protection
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
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: SingleOverheadLinePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: OverheadLineFeederPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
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
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: BridgeOverheadLinePowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: BridgeBypassPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: ShortCircuitPowerSwitch
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
  - name: Earthed
    description: Normally closed to earth or to the negative return.
    path: HighSpeedCircuitBreaker
    group: position
    when: {defaultPowerSwitchPosition: ClosedToGroundOrMinus}
    anchor: position
    parts: [power-supply-badge, power-supply-badge-earthed]
