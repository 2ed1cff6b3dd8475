# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  departure-track: {light: "#0f7f8c", dark: "#58c9d6"}
