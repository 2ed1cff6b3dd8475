# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
rename:
  paths:
    SignalingRoute: FunctionalRoute
    CombinedRoute: CompositeRoute
examples:
  - {path: FunctionalRoute, geometry: line, properties: {}, icon: RouteBand}
