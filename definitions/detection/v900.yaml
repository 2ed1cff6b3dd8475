# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
remove:
  paths: [TuningUnit]
icons:
  - name: AfTuningUnit
    path: AfTuningUnit
    description: Tuning unit that forms an audio-frequency joint.
    parts: [detection-af-tuning-unit]
  - name: AudioFrequencyReceiver
    path: AudioFrequencyReceiver
    description: Receiver of an audio-frequency track circuit.
    parts: [detection-af-receiver]
