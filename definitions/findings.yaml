# yaml-language-server: $schema=../schema/findings.schema.json
# How the findings of checks are marked on the page and in QGIS.
format: 1
findings:
  looks:
    error: {color: finding-error, mark: cross}
    warning: {color: finding-warning, mark: triangle}
    note: {color: finding-note, mark: diamond}
