# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
# Railway buildings: a white house.
prominence: normal
icons:
  - name: EquipmentRoom
    description: Room or hut for technical equipment.
    path: EquipmentRoom
    parts: [building-frame, building-rack]
  - name: ControlBooth
    description: Booth for local operation.
    path: ControlBooth
    parts: [building-frame, building-operator]
  - name: BridgePost
    description: Post from which a movable bridge is worked.
    path: BridgePost
    parts: [building-frame, building-bridge]
examples:
  - {path: EquipmentRoom, properties: {}, icon: EquipmentRoom}
