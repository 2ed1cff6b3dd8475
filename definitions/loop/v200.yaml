# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
lines:
  - name: AtbEgLoopLine
    description: Loop that sends ATB-EG code where the rails cannot.
    path: ATBEGLoop
    level: 12
    strokes:
      - {color: loop-atb, width: 0.2, offset: -0.65}
      - {color: loop-atb, width: 0.2, offset: 0.65}
  - name: MassDetectionLoopLine
    description: Loop that senses the metal of a train.
    path: MassDetectionLoop
    level: 12
    strokes:
      - {color: loop-detection, width: 0.2, dashes: [1.8, 0.5, 0.3, 0.5], offset: -0.65}
      - {color: loop-detection, width: 0.2, dashes: [1.8, 0.5, 0.3, 0.5], offset: 0.65}
