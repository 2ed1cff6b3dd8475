# yaml-language-server: $schema=../../../schema/icons.schema.json
format: 1
checks:
  - name: SchemaViolation
    description: Each file is valid against the XSDs that are given with --xsd.
    severity: error
    inspect: schema
    yieldsTo:
      [MissingPuic, UnreadableValue, DecimalComma, UnreadableGeometry, UnknownAttribute, UnknownValue, UnreadableNumber]
    message: "{found.text}"
