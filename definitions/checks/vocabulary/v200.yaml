# yaml-language-server: $schema=../../../schema/icons.schema.json
format: 1
checks:
  - {name: UnknownKind, path: [Signal, DepartureSignal, Sign, SpeedSign]}
