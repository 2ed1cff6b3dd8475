# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
remove:
  paths:
    - AxleCounterUnit
    - CentralSafetySystem
    - InterlockingUnit
    - ObjectController
    - OpenLineSafetySystem
    - RadioBlockCenter
    - TechnicalSystem
    - TrafficControlSystem
