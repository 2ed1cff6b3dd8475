# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: Signal
remove:
  stamps: [NoService]
