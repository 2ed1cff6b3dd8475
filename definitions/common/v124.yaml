# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: "*"
prominence: detail
icons:
  - name: Unknown
    description: An object of a path that has no icons.
    placeholder: true
    parts: [{snippet: unknown-object, text: "?"}]
