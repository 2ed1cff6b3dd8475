# yaml-language-server: $schema=../../../schema/icons.schema.json
format: 1
# Whether connections, junctions and sections fit together.
checks:
  - name: ConnectionWithoutLink
    description: A rail connection has one link, which says between which junctions it runs.
    severity: error
    inspect: connections
    expect: {found.links: 1}
    message: "it has {found.links} links to say between which junctions it runs, expected {expected}"
  - name: ConnectionWithoutPassage
    description: A rail connection that ends in a switch or a crossing names a passage of it.
    severity: error
    inspect: connections
    when: {found.withoutPassage: "*"}
    message: "it ends in {found.withoutPassage} but has none of its passages, expected one"
  - name: ConnectionInPieces
    description: The track and the passages of a rail connection join up.
    severity: error
    inspect: connections
    expect: {found.gap: {to: 0.5}}
    yieldsTo: ConnectionWithoutPassage
    message: "its track and passages leave {found.gap} m open, expected {expected}"

  # A buffer stop may stand on a track that runs on to a track end, and is then the end of no connection.
  - name: TooFewLegs
    description: A switch has three legs and a crossing four, unless it lies at the edge of the design.
    severity: error
    inspect: junctions
    when: {found.atEdge: false, found.needed: {above: 1}}
    expect: {found.missing: 0}
    message: "it is the end of {found.legs} of the {found.needed} rail connections that it needs"
  - name: TooManyLegs
    description: No more rail connections end in a junction than it has legs.
    severity: error
    inspect: junctions
    expect: {found.extra: 0}
    yieldsTo: ConnectionWithoutPassage
    message: "{found.legs} rail connections end in it, expected {found.needed}"
  - name: PortUsedTwice
    description: Each port of a junction takes one rail connection.
    severity: error
    inspect: junctions
    when: {found.repeatedPort: "*"}
    yieldsTo: [TooManyLegs, ConnectionWithoutPassage]
    message: "several links use its port {found.repeatedPort}, expected one"

  - name: OverlappingSections
    description: Train detection sections of one kind do not cover the same track.
    path: [TrackCircuit, AxleCounterSection, AfSection]
    inspect: overlaps
    when: {found.function: {not: Announcement}} # Those of neighbouring level crossings are meant to overlap.
    expect: {found.metres: {to: 5}} # Two axle counter systems meet with a few metres of overlap.
    yieldsTo: ReversedConnection
    message: "it shares {found.metres} m of track with {found.other}, expected {expected}"
