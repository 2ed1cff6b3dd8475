# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  track: {light: "#5b6675", dark: "#9aa6b6"}
