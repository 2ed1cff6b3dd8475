# yaml-language-server: $schema=../../../schema/icons.schema.json
format: 1
# Whether a file uses only the words of its own IMX version.
checks:
  - name: UnknownAttribute
    description: The schema has every attribute and child element that an object states.
    severity: error
    inspect: vocabulary
    # OTHER_DATA, in an ERTMS packet, may hold anything.
    when: {found.kind: key, found.declared: true, found.value: {not: OTHER_DATA}}
    message: "{found.key} is not in IMX {found.version}; the nearest is {found.nearest} (on {found.objects})"
  - name: UnknownValue
    description: A value is one that the schema lists.
    severity: error
    inspect: vocabulary
    when: {found.kind: value, found.declared: true}
    message: "{found.key} '{found.value}' is not in IMX {found.version}; the nearest is '{found.nearest}' (on {found.objects})"
  - name: UnreadableNumber
    description: Where the schema asks for a number, there is one.
    severity: error
    inspect: vocabulary
    when: {found.kind: number, found.declared: true}
    message: "{found.key} is '{found.value}', expected a number (on {found.objects})"

  # Where the file's version is not declared, its own schema may well allow what the nearest one lacks.
  - name: AttributeNotInNearestVersion
    description: A file of an undeclared version has only the attributes and child elements of the nearest version.
    severity: note
    inspect: vocabulary
    when: {found.kind: key, found.declared: false, found.value: {not: OTHER_DATA}}
    message: "{found.key} is not in IMX {found.version}; the nearest is {found.nearest} (on {found.objects})"
  - name: ValueNotInNearestVersion
    description: A file of an undeclared version has only the values that the nearest version allows.
    severity: note
    inspect: vocabulary
    when: {found.kind: [value, number], found.declared: false}
    message: "{found.key} '{found.value}' is not in IMX {found.version}; the nearest is '{found.nearest}' (on {found.objects})"

  - name: UnknownKind
    description: A signal or a sign states its kind, so that it gets a symbol.
    path: [Signal, Sign, SpeedSign]
    severity: note
    inspect: placeholders
    yieldsTo: [UnknownValue, ValueNotInNearestVersion]
    message: "its kind is not known, so its symbol is the placeholder {found.icon}"
