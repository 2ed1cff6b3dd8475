# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
remove:
  paths:
    - ConnectionPoint
    - ContactWireBrace
    - FeedingPoint
    - Insulator
    - OverheadLineSectionBreak
    - SectionInsulator
    - Tensioner
icons:
  - name: PhaseBreak
    description: Break between two phases of a 25 kV overhead line.
    path: PhaseBreak
    prominence: normal
    parts: [overhead-line-phase-break]
