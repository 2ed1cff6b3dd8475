# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
lines:
  - name: ReturnCurrentCableLine
    description: Cable for the return current.
    path: ReturnCurrentCable
    level: 8
    strokes: [{color: cable-power, width: 0.15, dashes: [3, 0.6, 0.3, 0.6]}]
  - name: BridgeSwitchLine
    description: Switch that leads the return current across a movable bridge.
    path: BridgeSwitch
    level: 8
    strokes: [{color: cable-power, width: 0.3, dashes: [3, 0.6, 0.3, 0.6, 0.3, 0.6]}]
  - name: SerialCableLine
    description: Cable that joins the rails of a track circuit in series.
    path: SerialCable
    level: 8
    strokes: [{color: cable-signal, width: 0.15}]
  - name: CableConnectionLine
    description: Cable to the rails.
    path: CableConnection
    level: 8
    strokes: [{color: cable-signal, width: 0.15, dashes: [4, 0.6]}]
  - name: AtbEgLoopCableLine
    description: Cable to an ATB-EG loop.
    path: ATBEGLoopCableConnection
    level: 8
    strokes: [{color: cable-signal, width: 0.15, dashes: [0.6, 0.6]}]
  - name: SubmergedCableLine
    description: Cable that takes traction power under the water beside a movable bridge.
    path: SubmergedWire
    level: 8
    strokes: [{color: cable-power, width: 0.3, dashes: [3, 0.6, 1, 0.6]}]
