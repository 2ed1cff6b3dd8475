# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  light-green: "#7fd67a"
