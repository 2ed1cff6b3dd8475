# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
# Power supply: a white hexagon with the electrical symbol.
prominence: detail
icons:
  - name: ChargeRectifier
    description: Rectifier that charges a level crossing's battery.
    path: ChargeRectifier
    parts: [power-supply-frame, power-supply-charger]
  - name: LevelCrossingBattery
    description: Battery of a level crossing.
    path: LevelCrossingBattery
    parts: [power-supply-frame, power-supply-battery]
examples:
  - {path: LevelCrossing.LevelCrossingBattery, properties: {}, icon: LevelCrossingBattery}
