# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: CompositeRouteBand
    description: Several routes that belong together.
    path: CompositeRoute
    also: [{path: FunctionalRouteGroup}]
    hidden: true
    level: 5
    strokes:
      - {color: route, width: 2.4, opacity: 0.15}
      - {color: route, width: 0.2, offset: -1.2}
      - {color: route, width: 0.2, offset: 1.2}
    label: {value: name, color: route}
