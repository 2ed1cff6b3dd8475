# yaml-language-server: $schema=../schema/findings.schema.json
# How the findings of checks are marked on the page and in QGIS, and what their summary counts.
format: 1
findings:
  # Every design has thousands of these, so the summary counts them and they are not a finding each.
  unknownValue: Unknown
  looks:
    error: {color: finding-error, mark: cross}
    warning: {color: finding-warning, mark: triangle}
    note: {color: finding-note, mark: diamond}
