# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  cable-power: {light: "#a3527a", dark: "#d98cb2"}
  cable-signal: {light: "#5b6bb0", dark: "#98a6e3"}
