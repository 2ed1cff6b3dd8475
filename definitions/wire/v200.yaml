# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
remove:
  icons: [SectionBreakLine, DeadZoneLine]
lines:
  - name: ContactWireLine
    description: Contact wire.
    path: ContactWire
    also: [{path: ContactWirePart}]
    level: 13
    strokes: [{color: wire, width: 0.2}]
  - name: CatenaryWireLine
    description: Catenary wire, from which the contact wire hangs.
    path: CatenaryWire
    level: 13
    strokes: [{color: wire, width: 0.15, dashes: [4, 0.6]}]
  - name: PositiveFeederLine
    description: Positive feeder.
    path: PositiveFeeder
    also: [{path: PositiveFeederPart}]
    level: 13
    strokes: [{color: wire, width: 0.2, dashes: [3, 0.6, 0.3, 0.6]}]
  - name: NegativeFeederLine
    description: Negative feeder.
    path: NegativeFeeder
    also: [{path: NegativeFeederPart}]
    level: 13
    strokes: [{color: wire, width: 0.2, dashes: [3, 0.6, 0.3, 0.6, 0.3, 0.6]}]
  - name: EquipotentialLine
    description: Wire that holds the masts at one potential.
    path: Equipotential
    also: [{path: EquipotentialPart}]
    level: 13
    strokes: [{color: wire, width: 0.15, dashes: [1.5, 1.5]}]
  - name: ConnectionWireLine
    description: Wire that connects other wires.
    path: ConnectionWire
    level: 13
    strokes: [{color: wire, width: 0.15, dashes: [0.8, 0.4]}]
