# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  orange: "#ff8a1f"
