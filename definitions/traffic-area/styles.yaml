# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  traffic-area: {light: "#7c6a3c", dark: "#cdb97f"}
