# yaml-language-server: $schema=../../schema/lettering.schema.json
format: 1
formats:
  marker-number:
    - {match: '(\d{1,3})(\.0+)?', show: $1}
  # In ETCS, 255 ends the gradient profile.
  marker-gradient:
    - {match: '255', show: END}
    - {match: '(\d{1,3})', show: $1}
