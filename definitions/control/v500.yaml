# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
rename:
  icons: {WorkzoneControl: WorkzoneSwitch}
  paths: {WorkzoneControl: WorkzoneSwitch}
