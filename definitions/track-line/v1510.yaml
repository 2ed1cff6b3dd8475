# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
examples:
  - {path: RailConnection, geometry: line, properties: {Electrification.voltageClass: V0}, icon: ConnectionLine}
