# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  # Information and masts
  - name: TransmissionTower
    description: Tower that carries antennas.
    path: TransmissionTower
    prominence: normal
    parts: [facility-frame, facility-antenna]

  # Drawn like the signals
  - name: CountdownSignal
    description: Countdown that tells the guard how soon the departure signal will light.
    path: CountdownSignal
    prominence: normal
    parts: [foot, signal-post-low, signal-neck-low, countdown]
