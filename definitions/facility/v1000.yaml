# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: CountdownSignal
    description: Countdown that tells the guard how soon the departure signal will light.
    path: CountdownSignal
    prominence: normal
    parts: [foot, signal-post-low, signal-neck-low, countdown]
