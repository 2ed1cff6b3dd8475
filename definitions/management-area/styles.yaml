# yaml-language-server: $schema=../../schema/styles.schema.json
format: 1
colors:
  management: {light: "#6b7280", dark: "#9ca3af"}
  management-incident: {light: "#b5423a", dark: "#f08c84"}
  management-contract: {light: "#3f7d6a", dark: "#7cc2ab"}
