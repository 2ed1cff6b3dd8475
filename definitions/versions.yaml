# yaml-language-server: $schema=../schema/versions.schema.json
format: 1
versions:
  - version: 1.2.4
  - version: 5.0.0
    extends: 1.2.4
    derive:
      - when: {gantryRef: "*"}
        set: {isMountedOnGantry: True}
  - version: 12.0.0
    extends: 5.0.0
  - version: 14.0.0
    extends: 12.0.0
  - version: 15.1.0
    extends: 14.0.0
