# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: SwitchMechanism
prominence: detail
remove:
  icons: [SwitchMechanismClasped, SwitchMechanismSpiked, SwitchMechanismLocked]
  stamps: [Spring, SafetyLock, CrankSafetyLock, ElectricLock]
icons:
  # Switches and crossings
  # The schema no longer has these keys; the reader derives them from the passages.
  - name: SingleSwitchLeft
    path: SingleSwitch
    description: Switch that diverges to the left, seen from its toe.
    prominence: main
    when: {divergingDirection: Left}
    beyondSchema: true
    parts: [switch-hand]
  - name: SingleSwitchRight
    path: SingleSwitch
    description: Switch that diverges to the right, seen from its toe.
    prominence: main
    when: {divergingDirection: Right}
    beyondSchema: true
    parts: [{snippet: switch-hand, transform: "scale(1, -1)"}]
  - name: SingleSwitchSymmetric
    path: SingleSwitch
    description: Switch of which both legs diverge.
    prominence: main
    when: {isSymmetric: True}
    beyondSchema: true
    also:
      - when: {isSymmetric: True, divergingDirection: [Left, Right, Symmetric]}
        beyondSchema: true
      - when: {divergingDirection: Symmetric}
        beyondSchema: true
    parts: [switch-symmetric]

  # Mechanisms
  - name: SwitchMechanismCentral
    path: SwitchMechanism
    description: Switch mechanism worked by a motor, from the interlocking.
    when: {operatingType: Central}
    parts: [switch-machine, switch-motor]
  - name: SwitchMechanismManual
    path: SwitchMechanism
    description: Switch mechanism worked by hand.
    when: {operatingType: Manual}
    parts: [switch-machine, switch-lever]

  # Locks
  - name: SwitchLock
    path: SwitchMechanism.Lock
    description: Lock on a switch mechanism.
    joins: {anchor: lock}
    parts: [switch-lock-plain, switch-lock-keyhole]
  - name: SwitchLockSafety
    path: SwitchMechanism.Lock
    description: Safety lock on a switch mechanism.
    when: {lockType: SafetyLock}
    joins: {anchor: lock}
    parts: [switch-lock-safety, switch-lock-keyhole]
  - name: SwitchLockCrank
    path: SwitchMechanism.Lock
    description: Crank safety lock on a switch mechanism.
    when: {lockType: CrankSafetyLock}
    joins: {anchor: lock}
    parts: [switch-lock-safety, switch-lock-crank]
  - name: SwitchLockElectric
    path: SwitchMechanism.Lock
    description: Electric lock on a switch mechanism.
    when: {lockType: [ElectricLock, ElectricLockRevised]}
    joins: {anchor: lock}
    parts: [switch-lock-plain, switch-lock-lightning]

# Spring is declared again so that it still ends a name: SwitchMechanismClaspedSpring.
stamps:
  - name: Clasped
    path: SwitchMechanism
    description: The switch is clamped in one position.
    group: fixed
    when: {fixType: Clasped}
    anchor: state
    parts: [switch-clasp]
  - name: Spiked
    path: SwitchMechanism
    description: The switch is spiked in one position.
    group: fixed
    when: {fixType: Spiked}
    anchor: state
    parts: [switch-spike]
  - name: Locked
    path: SwitchMechanism
    description: The switch is locked in one position.
    group: fixed
    when: {fixType: Locked}
    anchor: state
    parts: [switch-bolted]
  - name: Spring
    path: SwitchMechanism
    description: The switch returns to its normal position after a train.
    when: {isSpringSwitch: True}
    anchor: spring
    parts: [switch-spring]
examples:
  - {path: SingleSwitch, properties: {}, icon: SingleSwitch}
  - {path: SingleSwitch.SwitchMechanism, properties: {operatingType: Central, fixType: Clasped}, icon: SwitchMechanismCentralClasped}
  - {path: SingleSwitch.SwitchMechanism.Lock, properties: {lockType: Unknown}, icon: SwitchLock}
