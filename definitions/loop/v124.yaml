# yaml-language-server: $schema=../../schema/icons.schema.json
# Loops lie in the track, so they are drawn as a strand on each side of it.
format: 1
prominence: detail
lines:
  - name: AtbNgLoopLine
    description: ATB-NG loop, which updates a train before it reaches the beacon.
    path: ATBNGLoop
    prominence: normal
    level: 12
    strokes:
      - {color: loop-atb, width: 0.2, dashes: [2.4, 0.8], offset: -0.65}
      - {color: loop-atb, width: 0.2, dashes: [2.4, 0.8], offset: 0.65}
  - name: AtbVvLoopLine
    description: ATB-Vv loop.
    path: ATBVVLoop
    level: 12
    strokes:
      - {color: loop-atb, width: 0.2, dashes: [0.7, 0.5], offset: -0.65}
      - {color: loop-atb, width: 0.2, dashes: [0.7, 0.5], offset: 0.65}
  - name: OverlayTrackCircuitLine
    description: Short track circuit that is laid over another.
    path: OverlayTrackCircuit
    level: 12
    strokes:
      - {color: loop-detection, width: 0.2, dashes: [0.3, 0.5], offset: -0.65}
      - {color: loop-detection, width: 0.2, dashes: [0.3, 0.5], offset: 0.65}
