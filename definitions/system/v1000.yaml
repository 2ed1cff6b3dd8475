# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: BridgeControlSystem
    description: System that works a movable bridge.
    path: BridgeControlSystem
    parts: [system-frame, system-bridge]
