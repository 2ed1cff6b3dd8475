# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
remove:
  paths: [PhaseBreak]
icons:
  # Supports
  - name: ContactWireBrace
    description: Brace that pulls the wires sideways into line, as over a switch.
    path: ContactWireBrace
    parts: [overhead-line-brace]

  # In the wire
  - name: ConnectionPoint
    description: Point where two wires of the overhead line are joined.
    path: ConnectionPoint
    parts: [overhead-line-junction]
  - name: FeedingPoint
    description: Point where power is fed in.
    path: FeedingPoint
    parts: [overhead-line-feed]

  # Insulators and breaks
  - name: Insulator
    description: Insulator in the overhead line.
    path: Insulator
    parts: [overhead-line-insulator]
  - name: SectionInsulator
    description: Section insulator, which a raised pantograph can pass.
    path: SectionInsulator
    parts: [overhead-line-section-insulator]
  - name: OverheadLineSectionBreak
    description: Overlap, where one length of contact wire takes over from the next.
    path: OverheadLineSectionBreak
    parts: [overhead-line-overlap]
  - name: OverheadLineSectionBreakOpen
    description: Overlap whose wires are insulated from each other.
    path: OverheadLineSectionBreak
    when: {overheadLineSectionBreakType: Open}
    parts: [overhead-line-overlap, overhead-line-overlap-open]
  - name: OverheadLineSectionBreakClosed
    description: Overlap whose wires are connected.
    path: OverheadLineSectionBreak
    when: {overheadLineSectionBreakType: Closed}
    parts: [overhead-line-overlap, overhead-line-overlap-closed]
  - name: OverheadLineSectionBreakNormallyClosed
    description: Insulated overlap that is normally bridged.
    path: OverheadLineSectionBreak
    when: {overheadLineSectionBreakType: NormallyClosedOpen}
    parts: [overhead-line-overlap, overhead-line-overlap-bridged]

  # Tensioners
  - name: TensionerFixed
    description: Fixed anchor of the contact wire.
    path: Tensioner
    when: {tensionerType: Fixed}
    parts: [overhead-line-tensioner-fixed]
  - name: TensionerWheel
    description: Tensioner with a wheel and weights.
    path: Tensioner
    when: {tensionerType: Wheel}
    parts: [overhead-line-tensioner-wheel]
  - name: TensionerRoll
    description: Tensioner with pulleys and weights.
    path: Tensioner
    when: {tensionerType: Roll}
    parts: [overhead-line-tensioner-roll]
  - name: TensionerSpring
    description: Tensioner with a spring.
    path: Tensioner
    when: {tensionerType: Spring}
    parts: [overhead-line-tensioner-spring]
  - name: TensionerGas
    description: Tensioner with a gas cylinder.
    path: Tensioner
    when: {tensionerType: Gas}
    parts: [overhead-line-tensioner-gas]
examples:
  - {path: Tensioner, properties: {tensionerType: Wheel}, icon: TensionerWheel}
