# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
examples:
  - {path: AxleCounterDetectionPoint.ElectronicsConnectionCabinet, properties: {}, icon: ElectronicsConnectionCabinet}
