# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: main
icons:
  - name: OperationalPointHeart
    description: Heart of a station, junction or other point of the timetable.
    path: OperationalPoint
    parts: [traffic-area-heart]
lines:
  - name: OperationalPointBand
    description: Station, junction or other point of the timetable.
    path: OperationalPoint
    hidden: true
    level: 1
    strokes:
      - {color: [traffic-area, band-blue, band-rose], width: 4.2, opacity: 0.18}
      - {color: [traffic-area, band-blue, band-rose], width: 0.2, offset: -2.1}
      - {color: [traffic-area, band-blue, band-rose], width: 0.2, offset: 2.1}
    label: {value: name, color: [traffic-area, band-blue, band-rose]}
  - name: OperationalPointTrackBand
    description: Track of a point of the timetable.
    path: OperationalPointTrack
    hidden: true
    level: 3
    strokes: [{color: [traffic-area, band-blue, band-rose], width: 2.2, opacity: 0.3}]
    label: {value: name, color: [traffic-area, band-blue, band-rose]}
  - name: OpenLineBand
    description: Open line between two points of the timetable.
    path: OpenLine
    hidden: true
    level: 1
    strokes:
      - {color: [traffic-area, band-blue, band-rose], width: 4.2, opacity: 0.18}
      - {color: [traffic-area, band-blue, band-rose], width: 0.2, dashes: [3, 1], offset: -2.1}
      - {color: [traffic-area, band-blue, band-rose], width: 0.2, dashes: [3, 1], offset: 2.1}
    label: {value: name, color: [traffic-area, band-blue, band-rose]}
