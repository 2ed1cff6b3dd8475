# yaml-language-server: $schema=../../schema/lettering.schema.json
format: 1
formats:
  # Tens of km/h: 80 is 8, 130 is 13 and 25 is 2⁵. A speed that no sign can show is left off.
  speed:
    - {match: '0*([1-9]\d?)0(\.0+)?', show: $1}
    - {match: '0*(\d\d?)5(\.0+)?', show: $1⁵}
    - {match: '5(\.0+)?', show: 0⁵}
