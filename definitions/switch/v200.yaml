# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
# Up to 4.0.1 the blades and crossings say how a switch is worked, and its mechanism does not.
remove:
  icons: [SwitchMechanismCentral, SwitchMechanismManual]
icons:
  - name: KCrossingMovable
    path: KCrossing
    description: Obtuse crossing with movable points.
    when: {isMovable: True}
    parts: [switch-obtuse-crossing, switch-movable]
  - name: SingleSwitchSymmetric
    path: SingleSwitch
    description: Switch of which both legs diverge.
    prominence: main
    when: {divergingDirection: Symmetric}
    parts: [switch-symmetric]
