# yaml-language-server: $schema=../../../schema/icons.schema.json
format: 1
# Whether the measures and the coordinates of objects agree with the rail connections that they name.
checks:
  - name: ReversedConnection
    description: The measures on a rail connection count from its start.
    severity: error
    inspect: reversals
    when: {found.witnesses: {from: 2}}
    expect: {found.percent: {below: 75}}
    message: >-
      the measures on it count from its other end{found.consequence}:
      {found.object} is at {found.measure}, expected {found.abreast}
  - name: ShiftedMeasures
    description: The measures on a rail connection count from the point where it starts.
    inspect: shifts
    when: {found.measures: {from: 3}, found.spread: {to: 0.5}}
    expect: {found.metres: {below: 2}}
    yieldsTo: [ReversedConnection, ConnectionWithoutPassage]
    message: "all {found.measures} measures on it differ by {found.metres} m from their coordinates, expected {expected}"
  - name: FarFromConnection
    description: A signal or sign stands near its rail connection.
    path: [Signal, DepartureSignal, CountdownSignal, Sign, SpeedSign, StopMarkerBoard]
    beyondSchema: true # The early versions lack some of these paths.
    when: {network.offset: "*"}
    expect: {network.offset: {to: 20}}
    message: "it stands {network.offset} m from its rail connection, expected {expected}"
  - name: MeasureOutsideConnection
    description: A measure lies between 0 and the length of its rail connection.
    severity: error
    inspect: measures
    expect: {found.metres: {to: 0.1}}
    yieldsTo: [ReversedConnection, ShiftedMeasures, FarFromConnection, ConnectionWithoutPassage]
    message: "its {found.key} is {found.measure}, expected 0 to {found.length}, the length of {found.connection}"
  - name: WrongMeasure
    description: A measure agrees with the coordinates of its object.
    path: "*"
    when: {network.measureError: {above: 0}}
    expect: {network.measureError: {below: 2}}
    yieldsTo:
      [ReversedConnection, ShiftedMeasures, FarFromConnection, ConnectionWithoutPassage, MeasureOutsideConnection]
    message: >-
      its measure is {network.statedMeasure} but its coordinates lie at {network.measure},
      a difference of {network.measureError} m, expected {expected}
  - name: InexactMeasure
    description: A measure agrees closely with the coordinates of its object.
    severity: note
    path: "*"
    when: {network.measureError: {above: 0}}
    expect: {network.measureError: {below: 0.1}}
    yieldsTo:
      [ReversedConnection, ShiftedMeasures, FarFromConnection, ConnectionWithoutPassage, MeasureOutsideConnection, WrongMeasure]
    message: >-
      its measure is {network.statedMeasure} but its coordinates lie at {network.measure},
      a difference of {network.measureError} m, expected {expected}
