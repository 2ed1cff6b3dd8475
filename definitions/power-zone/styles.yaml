# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  power-zone: {light: "#b0702a", dark: "#d9a05b"}
