path: DepotBoard
icons:
  - name: DepotBoard
    description: '</script><img id="injected" src="missing.png"> & "Zoë"'
    rs: <b>999</b>
    generic: true
    beyondSchema: true
    parts: [depot-post, {snippet: depot-board, value: track, format: depot-track, transform: "scale(1.1)"}]
  - name: DepotBoardOwned
    description: Board of a private depot.
    beyondSchema: true
    when: {owner: ["O'Neill <i>", Other]}
    additional: {isPrivate: True}
    parts: [depot-post, {snippet: depot-board, value: "@owner", text: OWN}]
  - name: DepotBoardJoined
    beyondSchema: true
    when: {kind: Joined}
    parts: [{snippet: depot-post, color: red}, {snippet: depot-plate, template: "{track} / {number}", color: tentative}]
stamps:
  - {name: Barred, path: "*", beyondSchema: true, when: {closed: True}, anchor: below, parts: [{snippet: foot, color: red}]}
  - name: Left
    group: side
    beyondSchema: true
    when: {side: Left}
    anchor: post
    parts: [{snippet: depot-board, text: L}]
  - name: Numbered
    group: side
    beyondSchema: true
    when: {side: Right, number: "*"}
    anchor: post
    parts: [{snippet: depot-board, value: number}]
  - {name: Topped, beyondSchema: true, when: {top: True}, anchor: above, parts: [{snippet: depot-plate, text: ASK THE SIGNALLER FIRST}]}
  - {name: Flanked, beyondSchema: true, when: {flank: True}, anchor: beside-left, parts: [{snippet: depot-post, transform: rotate(30)}]}
examples:
  - {properties: {track: Track 12a}, icon: DepotBoard.T12A}
