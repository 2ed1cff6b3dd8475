# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  control-area: {light: "#4f5fc4", dark: "#96a3f5"}
