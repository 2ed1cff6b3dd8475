# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: Sign
prominence: normal
remove:
  icons: [AtbTunnel, GradientSign, RS244Bridge, RS320To1500, RS320To3000, RS403, ThroughAreaEnd, ThroughAreaStart]
icons:
  # New signs
  - name: RS301a
    description: Stop, for light electric locomotives that cannot run on 15 kV.
    rs: 301a
    when: {signType: StopSignElectricTraction}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - {snippet: sign-diamond-blue, text: S}
  - name: RS306b
    description: Switch off the traction current, on trains that their operator names.
    rs: 306b
    when: {signType: DisableTractionCurrentSpecific}
    parts: [foot, sign-post, sign-diamond-blue, sign-power-off, {snippet: sign-plate-lower-right, text: B}]
  - name: RS307b
    description: The traction current may be switched on, on trains that their operator names.
    rs: 307b
    when: {signType: EnableTractionCurrentSpecific}
    parts:
      - foot
      - sign-post
      - {snippet: sign-small-plate, value: signText, format: sign-text, optional: true}
      - sign-diamond-blue
      - sign-power-on
      - {snippet: sign-plate-lower-right, text: B}
  - name: RS308b
    description: Lower the pantographs within 300 m, on trains that their operator names.
    rs: 308b
    when: {signType: LowerPantographSpecific}
    parts: [foot, sign-post, sign-diamond-blue, sign-staggered-bars, {snippet: sign-plate-lower-right, text: B}]
  - name: RS310b
    description: The pantographs may be raised, on trains that their operator names.
    rs: 310b
    when: {signType: RaisePantographSpecific}
    parts: [foot, sign-post, sign-diamond-blue, sign-plumb-bar, {snippet: sign-plate-lower-right, text: B}]

  # The schema now has these.
  - name: RS226a
    description: Slow down for a level crossing in an area without interlocking.
    rs: 226a
    when: {signType: DecelerateLevelCrossing}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-small-plate, value: [signText, signValue], format: sign-text}
      - speed-triangle-yellow
  - name: RS249a
    description: Chevron markers, which count down to where the speed must be 40 km/h or less.
    rs: 249a
    prominence: detail
    when: {signType: ReduceSpeedCountdownMarker}
    parts:
      - foot
      - sign-fixed-post-short
      - {snippet: plate-arrow, value: hasArrowMarker, format: arrow, optional: true, transform: "translate(-0.35, 0)"}
      - sign-countdown-chevrons
  - name: RS300
    description: Stop, and go on when the official named on the plate allows it.
    rs: 300
    when: {signType: StopSignCallOfficer}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - {snippet: sign-house-bordered, text: S}
  - name: RS300ab
    description: Stop board 300 with a white lamp that tells how the switches behind it are worked.
    rs: 300a/b
    when: {signType: StopSignCallOfficer, hasLamp: True}
    also:
      - when: {signType: StopSignCallOfficerSwitchStatus}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - {snippet: sign-house-bordered, text: S}
      - sign-lamp
  - name: RS375
    description: Carry out the order on the plate before passing.
    rs: 375
    when: {signType: CommandSign}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - {snippet: sign-house, text: O}
  - name: RS375Lamp
    description: Order board with a white lamp.
    rs: 375
    when: {signType: CommandSign, hasLamp: True}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - {snippet: sign-house, text: O}
      - sign-lamp
examples:
  - {properties: {signType: StopSignCallOfficerSwitchStatus}, icon: RS300ab}
