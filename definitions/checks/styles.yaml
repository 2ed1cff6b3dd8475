# yaml-language-server: $schema=../../schema/styles.schema.json
# The colours of findings. They differ in lightness as well as in hue, and each severity also has its own mark.
format: 1
colors:
  finding-error: {light: "#c4001d", dark: "#ff6b7a"}
  finding-warning: {light: "#c77700", dark: "#ffc247"}
  finding-note: {light: "#0b6fb8", dark: "#6cbcff"}
