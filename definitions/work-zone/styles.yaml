# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  work-zone: {light: "#a87900", dark: "#f0c53d"}
