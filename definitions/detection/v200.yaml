# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
rename:
  icons:
    Tuningunit: TuningUnit
  paths:
    Tuningunit: TuningUnit
