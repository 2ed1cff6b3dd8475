# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  steel: {light: "#66717e", dark: "#98a3b0"}
