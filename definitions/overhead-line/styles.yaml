# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  # Quiet on a light background and on a dark one.
  steel: "#737e8b"
