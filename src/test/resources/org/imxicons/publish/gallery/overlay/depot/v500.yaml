icons:
  - {name: SignalHigh, parts: [foot, depot-post, {snippet: depot-board, transform: "scale(0.8)"}]}
