# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
icons:
  - name: PlatformClearancePoint
    description: Point that a train's tail must pass to be clear of the platform.
    path: PlatformClearancePoint
    parts: [marker-frame, marker-platform-clearance]
