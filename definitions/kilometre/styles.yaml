# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  kilometre: {light: "#8a6f8f", dark: "#b79fbd"}
