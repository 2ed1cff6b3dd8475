# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: WorkzoneSwitchCabinet
    path: WorkzoneSwitchCabinet
    description: Cabinet with the key switches of work zones.
    parts: [cabinet-frame, cabinet-key]
