# yaml-language-server: $schema=../schema/statuses.schema.json
format: 1
statuses:
  value: [Metadata.lifeCycleStatus, lifeCycleStatus]
  stages:
    existing: {title: Existing, values: Existing}
    final: {title: Final design, values: FinalDesign}
    preliminary: {title: Preliminary design, values: [PreliminaryDesign, ProvisionalDesign], color: tentative}
    functional: {title: Functional design, values: FunctionalDesign, color: tentative, opacity: 0.75}
    removed: {title: Removed, values: Removed, opacity: 0.35, strike: red, dashes: [1, 1]}
