# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  # Switches and crossings
  - name: SingleSwitch
    path: SingleSwitch
    description: Switch, where the side to which it diverges is not known.
    prominence: main
    parts: [switch-open]
  - name: SingleSwitchLeft
    path: SingleSwitch
    description: Switch that diverges to the left, seen from its toe.
    prominence: main
    when: {divergingDirection: Left}
    parts: [switch-hand]
  - name: SingleSwitchRight
    path: SingleSwitch
    description: Switch that diverges to the right, seen from its toe.
    prominence: main
    when: {divergingDirection: Right}
    parts: [{snippet: switch-hand, transform: "scale(1, -1)"}]
  - name: SingleSwitchSymmetric
    path: SingleSwitch
    description: Switch of which both legs diverge.
    prominence: main
    when: {isSymmetric: True}
    also:
      - when: {isSymmetric: True, divergingDirection: [Left, Right]}
    parts: [switch-symmetric]
  - name: Crossing
    path: Crossing
    description: Two tracks that cross without a way from one to the other.
    prominence: main
    parts: [switch-wedge-open, {snippet: switch-wedge-open, transform: "rotate(180)"}, switch-crossing-legs]
  - name: SingleDiamondCrossing
    path: SingleDiamondCrossing
    description: Single slip.
    prominence: main
    parts: [switch-wedge-filled, {snippet: switch-wedge-open, transform: "rotate(180)"}, switch-crossing-legs]
  - name: DoubleDiamondCrossing
    path: DoubleDiamondCrossing
    description: Double slip.
    prominence: main
    parts: [switch-wedge-filled, {snippet: switch-wedge-filled, transform: "rotate(180)"}, switch-crossing-legs]

  # Their parts
  - name: SwitchBlades
    path: SwitchBlades
    description: Pair of switch blades.
    parts: [switch-blades]
  - name: KCrossing
    path: KCrossing
    description: Obtuse crossing, in the middle of a diamond.
    parts: [switch-obtuse-crossing]
  - name: VCrossing
    path: VCrossing
    description: Common crossing (frog).
    parts: [switch-frog]
  - name: VCrossingMovable
    path: VCrossing
    description: Common crossing with a swing nose.
    when: {isMovable: True}
    parts: [switch-frog, switch-movable]
  - name: FoulingPoint
    path: FoulingPoint
    description: Limit up to which a vehicle stands clear of the other track.
    parts: [switch-fouling-point]

  # Mechanisms
  - name: SwitchMechanism
    path: SwitchMechanism
    description: Switch mechanism, where the file does not say how it is worked.
    parts: [switch-machine]
  - name: SwitchMechanismCentral
    path: SwitchMechanism
    description: Switch mechanism worked by a motor, from the interlocking.
    when: {switchMechanismType: Central}
    parts: [switch-machine, switch-motor]
  - name: SwitchMechanismManual
    path: SwitchMechanism
    description: Switch mechanism worked by hand.
    when: {switchMechanismType: Manual}
    parts: [switch-machine, switch-lever]
  - name: SwitchMechanismClasped
    path: SwitchMechanism
    description: Mechanism of a switch that is clamped in one position.
    when: {switchMechanismType: Clasped}
    parts: [switch-machine, {snippet: switch-clasp, transform: "translate(1.1, 2.7)"}]
  - name: SwitchMechanismSpiked
    path: SwitchMechanism
    description: Mechanism of a switch that is spiked in one position.
    when: {switchMechanismType: Spiked}
    parts: [switch-machine, {snippet: switch-spike, transform: "translate(1.1, 2.7)"}]
  - name: SwitchMechanismLocked
    path: SwitchMechanism
    description: Mechanism of a switch that is locked in one position.
    when: {switchMechanismType: Locked}
    parts: [switch-machine, {snippet: switch-bolted, transform: "translate(1.1, 2.7)"}]

  # Locks
  - name: Lock
    path: Lock
    description: Lock by which control of a part of the railway is handed over.
    parts: [switch-padlock]
  - name: BridgeLock
    path: CivilConstruction.Lock
    description: Lock of a movable bridge or another structure.
    parts: [switch-padlock, switch-bridge-arch]
  - name: KeyLock
    path: KeyLock
    description: Key box for working tracks locally.
    parts: [switch-key-box]
  - name: ContactChecker
    path: ContactChecker
    description: Contact that proves a bridge or flood barrier safe to pass.
    parts: [switch-contact]

stamps:
  - name: Spring
    path: SwitchMechanism
    description: The switch returns to its normal position after a train.
    when: {isSpringSwitch: True}
    anchor: spring
    parts: [switch-spring]
  - name: SafetyLock
    path: SwitchMechanism
    description: It has a safety lock.
    group: lock
    when: {lockType: SafetyLock}
    anchor: lock
    parts: [switch-lock-safety, switch-lock-keyhole]
  - name: CrankSafetyLock
    path: SwitchMechanism
    description: It has a crank safety lock.
    group: lock
    when: {lockType: CrankSafetyLock}
    anchor: lock
    parts: [switch-lock-safety, switch-lock-crank]
  - name: ElectricLock
    path: SwitchMechanism
    description: It has an electric lock.
    group: lock
    when: {lockType: ElectricLock}
    anchor: lock
    parts: [switch-lock-plain, switch-lock-lightning]

examples:
  - {path: SingleSwitch, properties: {divergingDirection: Left, isSymmetric: False}, icon: SingleSwitchLeft}
  - {path: SingleSwitch, properties: {divergingDirection: Left, isSymmetric: True}, icon: SingleSwitchSymmetric}
  - {path: SingleSwitch.SwitchMechanism, properties: {switchMechanismType: Manual, lockType: SafetyLock}, icon: SwitchMechanismManualSafetyLock}
