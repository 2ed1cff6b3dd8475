# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: WildSystem
    description: Wheel impact load detector, which weighs passing trains.
    path: WildSystem
    parts: [system-frame, system-weight]
  - name: WildSensor
    description: Sensor of a wheel impact load detector.
    path: WildSensor
    parts: [system-frame, system-bending-rail]
examples:
  - {path: MonitoringLocation.WildSystem.WildSensor, properties: {}, icon: WildSensor}
