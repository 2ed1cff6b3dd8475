# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
lines:
  - name: RouteBand
    description: Route from one signal or marker to the next.
    path: SignalingRoute
    hidden: true
    level: 5
    strokes: [{color: [route, band-blue, band-purple, band-orange], width: 1.8, opacity: 0.3}]
    marks: [{snippet: line-route-chevron, every: 7}]
    label: {value: name, color: [route, band-blue, band-purple, band-orange]}
