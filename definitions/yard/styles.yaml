# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  yard: {light: "#5f8794", dark: "#8db7c4"}
