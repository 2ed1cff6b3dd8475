# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  # Wheel sensors
  - name: AxleCounterDetectionPoint
    path: AxleCounterDetectionPoint
    description: Counting head of an axle counter.
    prominence: normal
    parts: [detection-axle-counter]
  - name: Pedal
    path: Pedal
    description: Treadle, where the file does not say on which rail.
    prominence: normal
    parts: [detection-pedal]
  - name: PedalLeft
    path: Pedal
    description: Treadle on the left rail.
    prominence: normal
    when: {rail: LeftRail}
    parts: [detection-pedal, detection-rail-left]
  - name: PedalRight
    path: Pedal
    description: Treadle on the right rail.
    prominence: normal
    when: {rail: RightRail}
    parts: [detection-pedal, detection-rail-right]
  - name: PedalBoth
    path: Pedal
    description: Treadle on both rails.
    prominence: normal
    when: {rail: Both}
    parts: [detection-pedal, detection-rail-left, detection-rail-right]
  - name: RailContact
    path: RailContact
    description: Rail contact that wakes a hotbox detector.
    parts: [detection-contact]

  # Track circuits and loops
  - name: RailCoil
    path: RailCoil
    description: Impedance bond, which passes traction current and blocks that of the track circuit.
    parts: [detection-coil]
  - name: AudioFrequencyJoint
    path: AudioFrequencyJoint
    description: Electrical boundary between two audio-frequency track circuits.
    prominence: normal
    parts: [detection-frequency-joint]
  - name: Tuningunit
    path: Tuningunit
    description: Trackside box with the tuner of a track circuit.
    parts: [detection-tuning-unit]
  - name: MassDetectionLoop
    path: MassDetectionLoop
    description: Loop that senses the metal of a train at a level crossing.
    parts: [detection-mass-loop]

  # Other detectors
  - name: Detector
    path: Detector
    description: Additional detector of a kind that the file does not name.
    parts: [detection-detector, detection-eye]
  - name: DetectorRadar
    path: Detector
    description: Radar detector.
    when: {detectorType: Radar}
    parts: [detection-detector, detection-radar]
  - name: DetectorRailScales
    path: Detector
    description: Weighing rail.
    when: {detectorType: RailScales}
    parts: [detection-detector, detection-scales]
  - name: DetectorWheel
    path: Detector
    description: Wheel detector.
    when: {detectorType: WheelDetection}
    parts: [detection-detector, detection-wheel]

examples:
  - {path: AxleCounterDetectionPoint, properties: {}, icon: AxleCounterDetectionPoint}
  - {path: Detector, properties: {detectorType: Radar}, icon: DetectorRadar}
