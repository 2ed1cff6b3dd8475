prominence: main
lines:
  - name: BoxHedgeLine
    path: BoxHedge
    beyondSchema: true
    strokes: [{color: leaf, width: 2, offset: 4}]
    marks: [{snippet: garden-berry, every: 20}, {snippet: garden-tip, at: ends}]
    label: {value: name, color: peg}
  - name: TrailLine
    path: Trail
    beyondSchema: true
    hidden: true
    strokes: [{color: sand, width: 2, dashes: [10, 10]}]
  - name: TapeLine
    path: Tape
    beyondSchema: true
    strokes: [{color: peg, width: 1}]
    ticks: [{measures: Measures, every: 1, length: 12}, {measures: Measures, every: 0.1, length: 6}]
areas:
  - name: PondArea
    path: Pond
    beyondSchema: true
    strokes: [{color: water}]
    marks: [{snippet: garden-berry, every: 10}]
    fill: {color: water}
    hatch: {color: reed, width: 1, spacing: 5}
