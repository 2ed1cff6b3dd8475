# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  track: {light: "#4d5866", dark: "#a9b4c2"}
  track-wired: {light: "#b0702a", dark: "#d9a05b"}
