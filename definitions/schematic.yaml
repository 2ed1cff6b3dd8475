# yaml-language-server: $schema=../schema/schematic.schema.json
# Which objects belong on a schematic, and how they sit. For each of `sits` and `named`, an object takes the first
# answer from: its icon's name, its tag, its icon's family, its icon's prominence.
format: 1
schematic:
  mostConnections: 10000
  trackSpacing: 14
  diagonalRun: 1.5
  nameSize: 2.6
  kilometreStep: 1
  noNames: [Unknown]
  prominences:
    main: {sits: as-it-stands, named: true}
    normal: {sits: as-it-stands, named: false}
    detail: {sits: nowhere, named: false}
  families:
    signal: {sits: beside, named: true}
    departure-signal: {sits: beside, named: false}
    stop-marker: {sits: beside, named: true}
    sign: {sits: beside, named: false}
    speed-sign: {sits: beside, named: false}
    illuminated-sign: {sits: beside}
    insulated-joint: {sits: on-track, named: false}
    detection: {sits: on-track, named: false}
    platform: {sits: block, named: true}
    track-number: {sits: number}
    building: {sits: nowhere}
    overhead-line: {sits: nowhere}
    topography: {sits: nowhere}
  tags:
    SingleSwitch: {sits: fork, named: true}
    SingleDiamondCrossing: {sits: fork, named: true}
    DoubleDiamondCrossing: {sits: fork, named: true}
    Crossing: {sits: fork, named: false}
    BufferStop: {sits: on-track, named: false}
    TrackEnd: {sits: on-track, named: false}
    TerraIncognita: {sits: on-track, named: false}
    Joint: {sits: on-track}
    LevelCrossing: {sits: across, named: true}
    FictitiousSignal: {sits: beside, named: true}
    BaliseGroup: {sits: on-track, named: false}
    RailCoil: {sits: nowhere}
    AtbVvBeacon: {sits: nowhere}
    AtbNgBeacon: {sits: nowhere}
