# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: LxMidSectionControl
    description: Key switches that bypass a level crossing's middle section.
    path: LxMidSectionControl
    parts: [control-frame, control-mid-section]
examples:
  - {path: LevelCrossing.LxMidSectionControl, properties: {}, icon: LxMidSectionControl}
