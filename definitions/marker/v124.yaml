# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
# Logical points, with nothing to see beside the track: a blue chevron that points along it.
prominence: detail
icons:
  # Speed, gradient and position
  - name: SpeedChangeMarker
    description: Point where the permitted speed changes, with its basic speed.
    path: SpeedChangeMarker
    parts:
      - marker-frame
      - marker-speedometer
      - {snippet: marker-number, value: basicSpeed, format: marker-number, text: V}
  - name: GradientMarker
    description: Start of a gradient, with its value in per mille.
    path: GradientMarker
    parts: [marker-frame, marker-slope, {snippet: marker-number, value: G_A, format: marker-gradient}]
  - name: GradientMarkerUphill
    description: Start of a rising gradient, with its value in per mille.
    path: GradientMarker
    when: {Q_GDIR: 1}
    parts: [marker-frame, marker-uphill, {snippet: marker-number, value: G_A, format: marker-gradient}]
  - name: GradientMarkerDownhill
    description: Start of a falling gradient, with its value in per mille.
    path: GradientMarker
    when: {Q_GDIR: 0}
    parts: [marker-frame, marker-downhill, {snippet: marker-number, value: G_A, format: marker-gradient}]
  - name: GeoPosMarker
    description: Point that ties a kilometre value to a place on the track.
    path: GeoPosMarker
    generic: true
    parts: [{snippet: marker-frame, text: km}]

  # Supervision and messages
  - name: ConditionalEmergencyStopMarker
    description: Point to which a conditional emergency stop shortens the movement authority.
    path: ConditionalEmergencyStopMarker
    parts: [marker-frame, marker-stop]
  - name: DepartureDetectionMarker
    description: Point where the departure of a train is detected.
    path: DepartureDetectionMarker
    generic: true
    parts: [{snippet: marker-frame, text: VD}]
  - name: NationalValueSetMarker
    description: Point where a set of ETCS national values takes effect.
    path: NationalValueSetMarker
    generic: true
    parts: [{snippet: marker-frame, text: NV}]
  - name: TextMessageMarker
    description: Point where a text message is shown in the cab.
    path: TextMessageMarker
    parts: [marker-frame, marker-message]
  - name: TransitionMarker
    description: Point of a transition to another ERTMS level, mode or radio block centre.
    path: TransitionMarker
    parts: [marker-frame, marker-transition]

  # ETCS track conditions
  - name: TC39_ChangeOfTractionSystem
    description: Change of traction system (ETCS packet 39).
    path: TC39_ChangeOfTractionSystem
    parts: [marker-frame, marker-pantograph]
  - name: TC40_ChangeOfAllowedCurrentConsumption
    description: Change of the current that a train may draw (ETCS packet 40).
    path: TC40_ChangeOfAllowedCurrentConsumption
    parts: [marker-frame, marker-ammeter]
  - name: TC67_BigMetalMass
    description: Big metal mass, which can disturb balise reading (ETCS packet 67).
    path: TC67_BigMetalMass
    parts: [marker-frame, marker-girder]
  - name: TC68
    description: Track condition (ETCS packet 68).
    path: TC68
    generic: true
    parts: [{snippet: marker-frame, text: TC}]
  - name: TC69_StationPlatforms
    description: Station platform (ETCS packet 69).
    path: TC69_StationPlatforms
    parts: [marker-frame, marker-platform]

  # Drawn like the signals
  - name: FictitiousSignal
    description: Signal that exists only in the interlocking.
    path: FictitiousSignal
    prominence: normal
    parts: [foot, marker-fictitious-signal]
examples:
  - {path: GradientMarker, properties: {Q_GDIR: 0}, icon: GradientMarkerDownhill}
  - {path: GradientMarker, properties: {Q_GDIR: 1, G_A: 12}, icon: GradientMarkerUphill}
