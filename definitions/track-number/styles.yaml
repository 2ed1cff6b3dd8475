# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  track-number: {light: "#2f4a6d", dark: "#b9cdea"}
