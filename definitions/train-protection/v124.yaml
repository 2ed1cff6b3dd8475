# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: normal
icons:
  # ATB
  - name: ATBNGBeacon
    path: ATBNGBeacon
    description: ATB-NG beacon.
    parts: [protection-ng-beacon]
  - name: ATBNGBeaconPermanent
    path: ATBNGBeacon
    description: ATB-NG beacon for a permanent speed restriction.
    when: {isPermanentSpeedRestriction: True}
    parts: [protection-ng-beacon, protection-ng-permanent]
  - name: ATBVVBeacon
    path: ATBVVBeacon
    description: ATB-Vv beacon.
    parts: [protection-vv-beacon]
  - name: ATBVVInstallation
    path: ATBVVInstallation
    description: ATB-Vv installation, the set of beacons before one signal.
    prominence: detail
    parts: [protection-vv-installation]
  - name: ATBEGLoop
    path: ATBEGLoop
    description: Loop that sends ATB-EG code where the rails cannot.
    parts: [protection-loop]

  # Balises
  - name: Balise
    path: Balise
    description: Balise with a fixed message, or of a kind that the file does not name.
    prominence: detail
    parts: [protection-balise]
  - name: BaliseSwitchable
    path: Balise
    description: Balise whose message is set through a cable.
    prominence: detail
    when: {isSwitchable: True}
    parts: [protection-balise, protection-balise-cable]
  - name: BaliseGroup
    path: BaliseGroup
    description: Group of one to eight balises.
    parts: [protection-balise-group]
  - name: SofisBalise
    path: SofisBalise
    description: Balise of the Kijfhoek hump system.
    parts: [{snippet: protection-sofis, text: S}]

  # Belgian and German systems
  - name: Crocodile
    path: Crocodile
    description: Contact ramp of the Belgian train protection system.
    parts: [protection-crocodile]
  - name: Indusi
    path: Indusi
    description: Indusi (PZB) magnet, where the file does not give its frequency.
    parts: [{snippet: protection-indusi, text: PZB}]
  - name: Indusi500
    path: Indusi
    description: Indusi (PZB) magnet of 500 Hz.
    when: {frequency: Hz500}
    parts: [{snippet: protection-indusi, text: 500}]
  - name: Indusi1000
    path: Indusi
    description: Indusi (PZB) magnet of 1000 Hz.
    when: {frequency: Hz1000}
    parts: [{snippet: protection-indusi, text: 1000}]
  - name: Indusi2000
    path: Indusi
    description: Indusi (PZB) magnet of 2000 Hz.
    when: {frequency: Hz2000}
    parts: [{snippet: protection-indusi, text: 2000}]

  # Flank protection
  - name: FlankProtectionSystem
    path: FlankProtectionSystem
    description: Flank protection of a kind that the file does not name.
    parts: [protection-flank]
  - name: DerailingBlock
    path: FlankProtectionSystem
    description: Derailer in the form of a block on the rail.
    when: {flankProtectionObjectType: DerailingBlock}
    parts: [protection-derailing-block]
  - name: DerailingPlate
    path: FlankProtectionSystem
    description: Derailer in the form of a plate on the rail.
    when: {flankProtectionObjectType: DerailingPlate}
    parts: [protection-derailing-plate]
  - name: CatchPoints
    path: FlankProtectionSystem
    description: Catch points, which lead a runaway off the track.
    when: {flankProtectionObjectType: CatchPoints}
    parts: [protection-catch-points]

stamps:
  - name: Left
    path: FlankProtectionSystem
    description: It throws a vehicle to the left.
    group: side
    when: {divergingDirection: Left}
    anchor: throw
    parts: [protection-throw]
  - name: Right
    path: FlankProtectionSystem
    description: It throws a vehicle to the right.
    group: side
    when: {divergingDirection: Right}
    anchor: throw
    parts: [{snippet: protection-throw, transform: "scale(1, -1)"}]

examples:
  - {path: ATBVVInstallation.ATBVVBeacon, properties: {}, icon: ATBVVBeacon}
  - {path: FlankProtectionSystem, properties: {flankProtectionObjectType: CatchPoints, divergingDirection: Left}, icon: CatchPointsLeft}
