# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  track-condition: {light: "#b5423a", dark: "#f08c84"}
