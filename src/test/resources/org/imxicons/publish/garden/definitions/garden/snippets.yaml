snippets:
  - {name: garden-berry, svg: '<circle cx="0" cy="-4" r="1.5" fill="#ff00ff" stroke="none"/>'}
  - {name: garden-tip, svg: '<rect x="2" y="-2" width="4" height="4" fill="#00ffff" stroke="none"/>'}
