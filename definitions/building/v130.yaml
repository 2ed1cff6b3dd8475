# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
remove:
  paths:
    - AutoTransformerStation
    - CompactTrafoStation
    - DistributionStation
    - PowerSwitchControlBuilding
    - RailinfraSystemBuilding
    - RemoteStation
    - Substation
    - SwitchingStation
