# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: SingularRouteBand
    description: Route as traffic control sets it.
    path: SingularRoute
    hidden: true
    level: 5
    strokes:
      - {color: [route, band-blue, band-purple, band-orange], width: 1.8, opacity: 0.3}
      - {color: [route, band-blue, band-purple, band-orange], width: 1.8, opacity: 0.3, dashes: [0.5, 1.5]}
    marks: [{snippet: line-route-chevron, every: 7}]
    label: {value: name, color: [route, band-blue, band-purple, band-orange]}
  - name: CompositeRouteBand
    description: Several routes that belong together.
    path: CombinedRoute
    hidden: true
    level: 5
    strokes:
      - {color: route, width: 2.4, opacity: 0.15}
      - {color: route, width: 0.2, offset: -1.2}
      - {color: route, width: 0.2, offset: 1.2}
    label: {value: name, color: route}
