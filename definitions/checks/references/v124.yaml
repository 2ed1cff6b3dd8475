# yaml-language-server: $schema=../../../schema/icons.schema.json
format: 1
# Where references lead. network.yaml says which puics are stand-ins.
checks:
  - name: DanglingReference
    description: A reference names an object of the design.
    inspect: references
    when: {found.kind: missing}
    yieldsTo: [BrokenConnection, MissingPassage, ConnectionWithoutPassage]
    message: "{found.key} names {found.puic}, which is not in the design (named by {found.objects})"
  - name: MissingConnection
    description: The rail connection that objects stand on is in the design.
    inspect: references
    when: {found.kind: missing-connection}
    message: "rail connection {found.puic} is not in the design (named by {found.objects})"
  - name: ExtensionWithoutObject
    description: The object that an extension names is in the design.
    inspect: references
    when: {found.kind: missing-extended}
    message: "it extends no object: {found.puic} is not in the design (named by {found.objects})"
  - name: ExtensionWithoutReference
    description: An extension names the object that it extends.
    inspect: references
    when: {found.kind: none}
    message: "it extends no object: {found.key} is absent"
  - name: RemovedButNamed
    description: Nothing refers to an object that the project removes.
    inspect: references
    when: {found.kind: removed}
    message: "{found.key} names {found.target} ({found.puic}), which the project removes (named by {found.objects})"
  - name: StandInReference
    description: A reference names a real object, and not a stand-in for one that is not known yet.
    severity: note
    inspect: references
    when: {found.kind: stand-in}
    message: "{found.key} is the stand-in {found.puic}, expected the puic of an object"
  - name: WrongKindOfReference
    description: A reference names the kind of object that the schema asks for.
    severity: error
    inspect: references
    when:
      found.kind: wrong-kind
      # In two places the kind that a schema asks for contradicts its own description of the key. IMX 10.0.0 made Bridge
      # an object of its own, but a reference to "a movable bridge" still asks for a CivilConstruction. From 11.0.0,
      # a reference to "a section in the route" asks for a signal.
      found.use:
        not: [civilConstructionRef/Bridge, SectionRef/TrackCircuit, SectionRef/AxleCounterSection, SectionRef/AfSection]
    message: "{found.key} names {found.target}, expected {found.expected} (named so by {found.objects})"
  - name: StaleBase
    description: A file was made for the version of its base that is delivered with it.
    inspect: bases
    message: "it was made for another version of {found.base}: its parentHashcode is {found.stated}, expected {found.actual}"
