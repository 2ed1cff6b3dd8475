# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: FoulingMark
    path: FoulingMark
    description: Beam between two tracks that marks their fouling point.
    parts: [switch-fouling-mark]
