# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
remove:
  paths:
    - CatenaryWire
    - ConnectionWire
    - ContactWire
    - ContactWirePart
    - Equipotential
    - EquipotentialPart
    - NegativeFeeder
    - NegativeFeederPart
    - PositiveFeeder
    - PositiveFeederPart
lines:
  - name: SectionBreakLine
    description: Overlap, where one length of contact wire takes over from the next.
    path: OverheadSectionBreak
    level: 13
    strokes:
      - {color: wire, width: 0.15, offset: -0.9}
      - {color: wire, width: 0.15, offset: 0.9}
