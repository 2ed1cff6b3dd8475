# yaml-language-server: $schema=../../../schema/icons.schema.json
format: 1
# The warnings from reading a design, as findings. Each kind of warning belongs to one check.
# Those about a missing connection or an extension without an object are left to the checks in references/.
checks:
  - name: FileNotRead
    description: Every file of a container is there, and is read once.
    inspect: warnings
    when: {found.kind: [file-missing, files-overlap, file-not-listed, file-not-core, file-passed-over]}
    message: "{found.text}"
  - name: UnexpectedVersion
    description: All files of a design have one IMX version, which the definitions declare.
    inspect: warnings
    when: {found.kind: [mixed-versions, undeclared-version]}
    message: "{found.text}"
  - name: NotUtf8
    description: A file is in the encoding that it states.
    inspect: warnings
    when: {found.kind: not-utf-8}
    message: "{found.text}"
  - name: UnreadElements
    description: All data in a file stands where it is read.
    inspect: warnings
    when: {found.kind: unread-elements}
    message: "{found.text}"
  - name: EmptyDesign
    description: A design and its situations have something in them.
    inspect: warnings
    when: {found.kind: [empty-situation, nothing-to-draw]}
    message: "{found.text}"

  - name: MissingPuic
    description: An element that needs a puic has one.
    severity: error
    inspect: warnings
    when: {found.kind: [no-puic, empty-puic]}
    message: "{found.text}"
  - name: RepeatedPuic
    description: No two objects share a puic.
    severity: error
    inspect: warnings
    when: {found.kind: repeated-puic}
    message: "its puic {puic} is that of an earlier object, to which references lead"

  - name: MissingPassage
    description: A switch has the passages that it names.
    inspect: warnings
    when: {found.kind: missing-passage}
    message: "{found.text}"

  - name: UnreadableValue
    description: Measures, kilometres, ports, directions and azimuths can be read.
    severity: error
    inspect: warnings
    when: {found.kind: [unreadable-value, unreadable-azimuth, empty-azimuth]}
    message: "{found.text}"
  - name: DecimalComma
    description: Numbers have a decimal point.
    inspect: warnings
    when: {found.kind: [decimal-comma, azimuth-comma]}
    message: "{found.text}"

  - name: UnreadableGeometry
    description: Coordinates can be read as the shape that they belong to.
    severity: error
    inspect: warnings
    when:
      found.kind: [unreadable-point, unreadable-line, unreadable-ring, unreadable-height, unreadable-arc, empty-shape]
    message: "{found.text}"
  - name: DoubtfulGeometry
    description: A geometry is of a kind that can be drawn, and has no gaps.
    inspect: warnings
    when: {found.kind: [unsupported-geometry, gap-in-curve]}
    message: "{found.text}"
  - name: OutsideTheNetherlands
    description: Coordinates are in RD New and lie in the Netherlands.
    severity: error
    inspect: warnings
    when: {found.kind: [not-rd-new, design-outside-bounds, outside-bounds, more-outside-bounds, stray-corner]}
    message: "{found.text}"

  - name: AzimuthMeaning
    description: An azimuth is the direction of travel, in degrees from north.
    inspect: warnings
    when: {found.kind: azimuth-turned}
    message: "{found.text}"
  - name: AzimuthAgainstDirection
    description: An azimuth agrees with the direction on the rail connection.
    inspect: warnings
    when: {found.kind: azimuth-contrary}
    yieldsTo: [ReversedConnection, FarFromConnection]
    message: "{found.text}, which is its direction on the rail connection"
  - name: DirectionFromAfar
    description: An object that takes its direction from a rail connection stands near that connection.
    inspect: warnings
    when: {found.kind: far-from-connection}
    yieldsTo: FarFromConnection
    message: "its direction comes from a rail connection more than 100 m away"

  - name: BrokenConnection
    description: A rail connection has a link, and tracks and passages that form one line.
    severity: error
    inspect: warnings
    when: {found.kind: connection-without-line}
    message: "it has no line: {found.text}"
  - name: CrowdedJunction
    description: A junction has few enough legs for the ways through it to be worked out.
    severity: error
    inspect: warnings
    when: {found.kind: crowded-junction}
    yieldsTo: TooManyLegs
    message: "no way through it is worked out: {found.text}"
  - name: NotPlaced
    description: An object that should have a place has one, and a train can run each route.
    inspect: warnings
    when: {found.kind: not-placed}
    yieldsTo: [MeasureOutsideConnection, DanglingReference, MissingConnection, RemovedButNamed]
    message: "it has no place: {found.text}"
  - name: DoubtfulPlace
    description: The limits of a section enclose it, and a route leaves no doubt about its way.
    inspect: warnings
    when: {found.kind: doubtful-place}
    yieldsTo: [ConnectionWithoutPassage, MeasureOutsideConnection, DanglingReference, RemovedButNamed]
    message: "the place that was worked out for it may be wrong: {found.text}"
