# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  wire: {light: "#b0702a", dark: "#d9a05b"}
  wire-support: {light: "#857a70", dark: "#a99f95"}
