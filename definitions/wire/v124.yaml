# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
lines:
  - name: SupportGirderLine
    description: Girder of an overhead line portal.
    path: OverheadLineSupport.Girder
    level: 13
    strokes: [{color: wire-support, width: 0.35}]
  - name: SupportArmLine
    description: Arm of an overhead line mast.
    path: OverheadLineSupport.Arm
    level: 13
    strokes: [{color: wire-support, width: 0.18}]
  - name: ShoreLine
    description: Strut or other stay of an overhead line mast.
    path: OverheadLineSupport.Shore
    level: 13
    strokes: [{color: wire-support, width: 0.25, dashes: [1.2, 0.3]}]
  - name: GuyWireLine
    description: Guy wire of an overhead line mast.
    path: OverheadLineSupport.Shore
    when: {shoreType: GuyWire}
    level: 13
    strokes: [{color: wire-support, width: 0.12, dashes: [0.5, 0.3]}]
  - name: TensionWireLightLine
    description: Wire that carries lamps.
    path: TensionWireLight
    level: 13
    strokes:
      - {color: wire-support, width: 0.12}
      - {color: wire-support, width: 0.6, dashes: [0.1, 2.9], cap: round}
  - name: SectionBreakLine
    description: Overlap, where one length of contact wire takes over from the next.
    path: OverheadSectionBreak
    level: 13
    strokes:
      - {color: wire, width: 0.15, offset: -0.9}
      - {color: wire, width: 0.15, offset: 0.9}
  - name: VoltageTransitionLine
    description: Change from one overhead line voltage to another.
    path: VoltageTransition
    prominence: normal
    level: 8
    strokes: [{color: wire, width: 1.6, dashes: [0.25, 0.75]}]
  - name: DeadZoneLine
    description: Stretch of a voltage change that carries no current.
    path: DeadZone
    level: 9
    strokes: [{color: wire-support, width: 1.6, opacity: 0.6, dashes: [1, 0.5]}]

examples:
  - {path: OverheadLineSupport.Shore, geometry: line, properties: {shoreType: GuyWire}, icon: GuyWireLine}
