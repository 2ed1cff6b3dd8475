# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: SpeedSign
remove:
  stamps: [ArrowRight, ArrowDouble]
