# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: "*"
prominence: detail
icons:
  - name: Unknown
    description: An object of a path that has no icons.
    placeholder: true
    parts: [{snippet: unknown-object, text: "?"}]
lines:
  - name: UnknownLine
    description: A line of a path that has no symbol.
    placeholder: true
    strokes: [{color: unknown-line, width: 0.2, dashes: [0.7, 0.5]}]
areas:
  - name: UnknownArea
    description: An area of a path that has no symbol.
    placeholder: true
    strokes: [{color: unknown-line, width: 0.2, dashes: [0.7, 0.5]}]
