# yaml-language-server: $schema=../schema/versions.schema.json
format: 1
versions:
  - version: 1.2.4
  # What is written for 1.2.4 also serves the files before it.
  - version: 1.2.3
    extends: 1.2.4
  - version: 2.0.0
    extends: 1.2.4
    derive:
      - when: {gantryRef: "*"}
        set: {isMountedOnGantry: True}
  # A side road: it has much of 2.0.0, but renames and drops things that 2.0.0 has as 1.2.4 had them.
  - version: 1.3.0
    extends: 2.0.0
  - version: 3.0.0
    extends: 2.0.0
  - version: 3.0.1
    extends: 3.0.0
  - version: 4.0.0
    extends: 3.0.1
  - version: 4.0.1
    extends: 4.0.0
  - version: 5.0.0
    extends: 4.0.1
  - version: 6.0.0
    extends: 5.0.0
  - version: 7.0.0
    extends: 6.0.0
  - version: 8.0.0
    extends: 7.0.0
  - version: 8.1.0
    extends: 8.0.0
  - version: 9.0.0
    extends: 8.1.0
  - version: 10.0.0
    extends: 9.0.0
  - version: 11.0.0
    extends: 10.0.0
  - version: 12.0.0
    extends: 11.0.0
  - version: 13.0.0
    extends: 12.0.0
  - version: 14.0.0
    extends: 13.0.0
  - version: 15.0.0
    extends: 14.0.0
  - version: 15.1.0
    extends: 15.0.0
