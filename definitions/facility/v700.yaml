# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: TransmissionTower
    description: Tower that carries antennas.
    path: TransmissionTower
    prominence: normal
    parts: [facility-frame, facility-antenna]
