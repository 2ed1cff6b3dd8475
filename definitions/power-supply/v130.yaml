# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
remove:
  paths:
    - BridgeBypassPowerSwitch
    - BridgeOverheadLinePowerSwitch
    - DirectCurrentVoltageDistributor
    - GroundingPoint
    - HighSpeedCircuitBreaker
    - OverheadLineFeederPowerSwitch
    - ShortCircuitPowerSwitch
    - SingleOverheadLinePowerSwitch
    - ThreePolePowerSwitch
    - TractionRectifier
    - Transformer
