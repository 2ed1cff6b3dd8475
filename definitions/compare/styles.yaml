# yaml-language-server: $schema=../../schema/styles.schema.json
# The colours of a comparison. Green leans to blue and red to orange, so that they stay apart in colour blindness.
format: 1
colors:
  change-added: {light: "#00875f", dark: "#2fd3a0"}
  change-removed: {light: "#d43d00", dark: "#ff8552"}
  change-changed: {light: "#5b3fd6", dark: "#b3a1ff"}
