# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  unknown-line: {light: "#8b929c", dark: "#8b929c"}
