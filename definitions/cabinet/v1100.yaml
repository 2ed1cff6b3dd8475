# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: ObjectControllerCabinet
    path: ObjectControllerCabinet
    description: Cabinet for object controllers and axle counter units.
    generic: true
    parts: [{snippet: cabinet-frame, text: OCK}]
