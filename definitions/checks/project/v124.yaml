# yaml-language-server: $schema=../../../schema/icons.schema.json
format: 1
# Whether a project changes only what it means to change.
checks:
  - name: TurnedByConnection
    description: Where a project reverses a rail connection, it also reverses the directions of what stands on it.
    inspect: reversals
    expect: {found.turned: {below: 2}}
    yieldsTo: ReversedConnection
    message: >-
      it runs the other way than before, but {found.turned} signals and signs keep their direction on it,
      so they are turned round
  - name: TurnedRound
    description: A signal or sign that a project does not move still faces the same way.
    path: [Signal, DepartureSignal, CountdownSignal, FictitiousSignal, Sign, SpeedSign, StopMarkerBoard]
    beyondSchema: true # The early versions lack some of these paths.
    inspect: changes
    when: {found.moved: {to: 1}}
    expect: {found.turned: {to: 90}}
    yieldsTo: [ReversedConnection, TurnedByConnection, FarFromConnection, AzimuthAgainstDirection]
    message: "it has not moved but has turned {found.turned} degrees, expected {expected}"

  # The key "facing" is that of an object which is written as before, and has only been turned by its connection.
  - name: ChangeOutsideWorkArea
    description: A project changes the design only within its work area.
    inspect: changes
    when: {found.level: design, found.key: {not: facing}, found.outside: "*"}
    expect: {found.outside: {to: 0}}
    message: "it is {found.kind} {found.outside} m outside the work area, expected inside it"
  - name: BookkeepingOutsideWorkArea
    description: A project changes measures, kilometres and other bookkeeping only within its work area.
    severity: note
    inspect: changes
    when: {found.level: bookkeeping, found.outside: "*"}
    expect: {found.outside: {to: 0}}
    message: "its bookkeeping is changed {found.outside} m outside the work area, expected inside it"
  - name: UnlistedChange
    description: Where a project fills in SituationChanges, that lists every change.
    inspect: changes
    when: {found.key: {not: facing}, found.listed: "*"}
    expect: {found.listed: true}
    message: "it is {found.kind}, but SituationChanges does not list it"
