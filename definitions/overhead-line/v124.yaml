# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
# The overhead line: small grey pictograms, which stay behind the signalling.
prominence: detail
icons:
  # Supports
  - name: OverheadLineSupport
    description: Structure that carries the overhead line.
    path: OverheadLineSupport
    parts: [overhead-line-mast]

  # In the wire
  - name: OverheadLineEnd
    description: Start or end of the overhead line.
    path: OverheadLineEnd
    prominence: normal
    parts: [overhead-line-end]

  # Insulators and breaks
  - name: PhaseBreak
    description: Break between two phases of a 25 kV overhead line.
    path: PhaseBreak
    prominence: normal
    parts: [overhead-line-phase-break]

  # Tensioners
  - name: Tensioner
    description: Device that keeps the contact wire taut.
    path: Tensioner
    parts: [overhead-line-tensioner]
examples:
  - {path: OverheadLineSupport.Tensioner, properties: {}, icon: Tensioner}
