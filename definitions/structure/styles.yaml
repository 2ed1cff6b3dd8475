# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  structure: {light: "#6f7d8c", dark: "#8fa0b3"}
  crossing-floor: {light: "#a5854a", dark: "#c9ac72"}
