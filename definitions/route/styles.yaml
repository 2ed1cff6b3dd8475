# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  route: {light: "#15803d", dark: "#5fd38a"}
