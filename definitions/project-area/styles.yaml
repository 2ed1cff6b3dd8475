# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  project: {light: "#7a55b3", dark: "#b69be6"}
