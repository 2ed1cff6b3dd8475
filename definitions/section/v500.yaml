# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
remove:
  icons: [AtbCodeBand]
rename:
  paths:
    AFSection: AfSection
