# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  # Where a track ends
  - name: BufferStop
    path: BufferStop
    description: Buffer stop.
    prominence: main
    parts: [track-buffer-stop]
  - name: TrackEnd
    path: TrackEnd
    description: End of a track.
    prominence: normal
    parts: [track-end]
  - name: TerraIncognita
    path: TerraIncognita
    description: Edge of the known network, at a border or at private ground.
    prominence: normal
    parts: [track-unknown-land]
  - name: Blocking
    path: Blocking
    description: Obstruction that closes a part of a track.
    prominence: normal
    parts: [track-blocking]

  # In and beside the rails
  - name: BridgeTransition
    path: BridgeTransition
    description: Rail gap at a movable bridge, where the file does not say in which rail.
    parts: [track-bridge-transition]
  - name: BridgeTransitionLeft
    path: BridgeTransition
    description: Rail gap at a movable bridge, in the left rail.
    when: {rail: LeftRail}
    parts: [track-bridge-transition, track-rail-left]
  - name: BridgeTransitionRight
    path: BridgeTransition
    description: Rail gap at a movable bridge, in the right rail.
    when: {rail: RightRail}
    parts: [track-bridge-transition, track-rail-right]
  - name: BridgeTransitionBoth
    path: BridgeTransition
    description: Rail gap at a movable bridge, in both rails.
    when: {rail: Both}
    parts: [track-bridge-transition, track-rail-left, track-rail-right]
  - name: Joint
    path: Joint
    description: Insulated joint within a switch or crossing.
    parts: [track-joint]
  - name: LubricationNozzle
    path: LubricationNozzle
    description: Nozzle that lubricates the rail.
    parts: [track-drop]
  - name: Pole
    path: Pole
    description: Pole of a gantry or of an overhead line support.
    parts: [track-pole]

  # Train monitoring
  - name: MonitoringLocation
    path: MonitoringLocation
    description: Site where passing trains are measured.
    prominence: normal
    parts: [track-monitoring-site]
  - name: QuoVadis
    path: QuoVadis
    description: Quo Vadis system, which weighs passing trains.
    parts: [track-instrument, track-weight]
  - name: QuoVadisSensor
    path: QuoVadisSensor
    description: Quo Vadis sensor, which measures how far the rail bends.
    parts: [track-instrument, track-load]
  - name: TagReader
    path: TagReader
    description: Reader of the RFID tags on passing trains.
    parts: [track-instrument, track-radio]
  - name: HotboxDetector
    path: HotboxDetector
    description: Detector of hot axle boxes and brakes.
    parts: [track-instrument, track-thermometer]

examples:
  - {path: BridgeTransition, properties: {rail: Both}, icon: BridgeTransitionBoth}
  - {path: Gantry.Pole, properties: {}, icon: Pole}
