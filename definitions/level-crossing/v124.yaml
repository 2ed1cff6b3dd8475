# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  # A protected crossing keeps one name; its kind of protection is drawn as a value.
  - name: LevelCrossing
    path: LevelCrossing
    description: Level crossing, with its kind of protection.
    prominence: main
    parts: [{snippet: crossing-triangle, value: levelCrossingType, format: crossing-type}]
  - name: LevelCrossingUnprotected
    path: LevelCrossing
    description: Level crossing without lights or barriers.
    prominence: main
    when: {levelCrossingType: None}
    parts: [crossing-triangle-open]

  # Poles
  - name: PoleInstallation
    path: PoleInstallation
    description: Pole with the red lights of a level crossing.
    parts: [crossing-pole, crossing-lamps-red]
  - name: PoleInstallationFlashingLights
    path: PoleInstallation
    description: Pole of a crossing that has flashing lights and no barriers.
    when: {poleInstallationType: [AKI, HAKI, HBKI]}
    parts: [crossing-pole, crossing-lamps-red, crossing-lamp-white]
  - name: PoleInstallationTrafficLights
    path: PoleInstallation
    description: Pole of a crossing that has traffic lights.
    when: {poleInstallationType: HAVIO}
    parts: [crossing-pole, crossing-traffic-light]
  - name: PoleInstallationRepeater
    path: PoleInstallation
    description: Pole that repeats the red lights (RGP).
    when: {poleInstallationType: RGP}
    parts: [crossing-pole, crossing-repeater]
  - name: PoleInstallationApproach
    path: PoleInstallation
    description: Pole with a flashing yellow warning on the approach (AG).
    when: {poleInstallationType: AG}
    parts: [crossing-pole, crossing-lamp-yellow]
  - name: PoleInstallationPreApproach
    path: PoleInstallation
    description: Pole with an early flashing yellow warning (PAG).
    when: {poleInstallationType: PAG}
    parts: [crossing-pole, crossing-lamps-yellow]
  - name: PoleInstallationQueueWarning
    path: PoleInstallation
    description: Pole that warns of a queue beyond the crossing.
    when: {poleInstallationType: FILEBAK}
    parts: [crossing-pole, {snippet: crossing-queue-box, text: FILE}]

  # Booms, crosses and supports
  - name: BarrierDrive
    path: BarrierDrive
    description: Barrier drive with its boom.
    parts: [crossing-boom]
  - name: Crossbuck
    path: Crossbuck
    description: St Andrew's cross, where the file does not say for how many tracks.
    parts: [crossing-cross-post, crossing-cross]
  - name: CrossbuckSingle
    path: Crossbuck
    description: St Andrew's cross for one track.
    when: {crossbuckType: Single}
    parts: [crossing-cross-post, crossing-cross, crossing-cross-tips]
  - name: CrossbuckMultiple
    path: Crossbuck
    description: Double St Andrew's cross, for two or more tracks.
    when: {crossbuckType: Multiple}
    parts: [crossing-cross-post, crossing-cross-second, {snippet: crossing-cross, transform: "translate(0.95, 0)"}, {snippet: crossing-cross-tips, transform: "translate(0.95, 0)"}]
  - name: LXSupport
    path: LXSupport
    description: Cantilever that holds red lights above the road.
    parts: [crossing-cantilever]
  - name: LXSupportPole
    path: LXSupportPole
    description: Upright of a cantilever at a level crossing.
    parts: [crossing-support-foot]

examples:
  - {path: LevelCrossing, properties: {levelCrossingType: AHOB}, icon: LevelCrossing.AHOB}
  - {path: LevelCrossing, properties: {levelCrossingType: None}, icon: LevelCrossingUnprotected}
  - {path: LevelCrossing, properties: {levelCrossingType: Unknown}, icon: LevelCrossing}
  - {path: LevelCrossing.Crossbuck, properties: {crossbuckType: Multiple}, icon: CrossbuckMultiple}
