# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  loop-atb: {light: "#c2571a", dark: "#f0925a"}
  loop-detection: {light: "#1b8078", dark: "#5cc4ba"}
