# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  platform: {light: "#7d7461", dark: "#bdb49e"}
