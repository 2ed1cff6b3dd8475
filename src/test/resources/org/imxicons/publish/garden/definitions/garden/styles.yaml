colors:
  leaf: "#00ff00"
  water: "#0000ff"
  reed: "#ff0000"
  sand: "#ff8000"
  peg: "#800080"
