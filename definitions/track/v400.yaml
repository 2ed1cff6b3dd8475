# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: ExpansionElement
    path: ExpansionElement
    description: Sliding joint that lets two conductor rails expand.
    parts: [track-expansion]
