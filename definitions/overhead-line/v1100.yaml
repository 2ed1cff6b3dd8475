# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: SectionBreakForcedPoint
    description: Constraint point at an overlap.
    path: SectionBreakForcedPoint
    parts: [overhead-line-forced-point]
