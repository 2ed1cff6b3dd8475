# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  platform: {light: "#7d7461", dark: "#bdb49e"}
  platform-number: {light: "#4a4230", dark: "#e6ddc6"}
