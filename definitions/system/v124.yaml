# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
# Electronic systems: a dark chip.
prominence: detail
icons:
  # Known by their abbreviation
  - name: AxleCounterUnit
    description: Unit that turns axle counts into section occupancy.
    path: AxleCounterUnit
    generic: true
    parts: [{snippet: system-frame, text: ACU}]
  - name: LinesideElectronicUnit
    description: Lineside electronic unit, which drives switchable balises.
    path: LinesideElectronicUnit
    generic: true
    parts: [{snippet: system-frame, text: LEU}]

  # With a pictogram
  - name: Scanner
    description: Scanner of a hotbox detector, which measures axle and brake temperatures.
    path: Scanner
    parts: [system-frame, system-thermometer]
examples:
  - {path: BaliseGroup.LinesideElectronicUnit, properties: {}, icon: LinesideElectronicUnit}
