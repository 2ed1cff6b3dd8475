# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: Sign
prominence: normal

stamps:
  - name: Arrow
    description: An arrow that points at the track concerned.
    group: arrow
    when: {hasArrowMarker: True}
    anchor: post
    parts: [plate, plate-arrow, sign-link]
  - name: ArrowDouble
    description: An arrow that points at the tracks on both sides.
    group: arrow
    when: {hasArrowMarker: True}
    additional: {ArrowMarkerDouble: True}
    anchor: post
    parts: [plate, plate-arrow-double, sign-link]

icons:
  - name: SignUnknown
    description: A sign of a kind that the file does not name.
    placeholder: true
    parts: [foot, sign-post, {snippet: sign-unknown, text: "?"}]
  - name: TextSign
    description: Board with free text, over a plate with more.
    prominence: detail
    when: {signType: TextSign}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - {snippet: sign-text-board, value: signValue, format: sign-text, text: TEXT}

  # Stopping
  - name: RS242
    description: Stop signal.
    rs: 242
    when: {signType: StopSignal}
    parts: [foot, sign-post, {snippet: sign-square-rimmed, text: S}]
  - name: RS243
    description: Closing lantern or board that shows stop, as on a buffer stop.
    rs: 243
    when: {signType: LanternStop}
    parts: [foot, sign-post, sign-square-white, sign-red-bar]
  - name: RS244a
    description: Closing lantern that shows that the way is safe.
    rs: 244a
    when: {signType: LanternSafe}
    parts: [foot, sign-post, sign-board-black, sign-upright-bar]
  - name: RS244Bridge
    description: Closing lantern at a movable bridge.
    rs: 244a/b
    when: {signType: CautionBridge}
    parts: [foot, sign-on-bridge, sign-post, sign-board-black, sign-upright-bar]
  - name: RS301
    description: Stop, and carry out the order on the plate.
    rs: 301
    when: {signType: StopSign}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - {snippet: sign-house, text: S}
  - name: RS301cd
    description: Stop board 301 with a white lamp.
    rs: 301c/d
    when: {signType: StopSign, hasLamp: True}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - {snippet: sign-house, text: S}
      - sign-lamp
  - name: RS301b
    description: Stop, unless the order on the plate has been carried out.
    rs: 301b
    when: {signType: ProceedAfterPermission}
    parts: [foot, sign-post-short, {snippet: sign-text-plate, value: signText, format: sign-text}, sign-striped]
  - name: RS301ef
    description: Stop board 301b with a white lamp.
    rs: 301e/f
    when: {signType: ProceedAfterPermission, hasLamp: True}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - sign-striped
      - sign-lamp
  - name: RS302
    description: Limit of shunting.
    rs: 302
    when: {signType: MarshallingYard}
    parts: [foot, sign-post, {snippet: sign-round-top, text: R}]
  - name: RS331
    description: Block board, which is passed only with permission.
    rs: 331
    when: {signType: Block}
    parts:
      - foot
      - sign-fixed-post-short
      - {snippet: plate-arrow, value: hasArrowMarker, format: arrow, optional: true, transform: "translate(-0.35, 0)"}
      - {snippet: sign-small-plate, value: signText, format: sign-text}
      - sign-board-tall
      - sign-thin-cross
  - name: RS513
    description: Low board that closes a track.
    rs: 513
    when: {signType: StopBeforeSignal}
    parts: [foot, sign-post-low, sign-board-low, sign-red-bar]

  # Where a train halts
  - name: RS304a
    description: Stopping place for the front of any train.
    rs: 304a
    prominence: detail
    when: {signType: TrainLength}
    parts: [foot, sign-post, sign-diamond-blue]
  - name: RS304b
    description: Stopping place for a train of up to this many vehicles.
    rs: 304b
    prominence: detail
    when: {signType: TrainLengthSingle}
    parts: [foot, sign-post, {snippet: sign-diamond-blue, value: signValue, format: train-length, text: "n"}]
  - name: RS304c
    description: Stopping place with two train lengths, for the straight route above and the diverging one below.
    rs: 304c
    prominence: detail
    when: {signType: TrainLengthDouble}
    parts:
      - foot
      - sign-post
      - {snippet: sign-diamond-halved, value: signValue, format: train-length, text: "n"}
      - {snippet: sign-lower-number, value: signValue, format: second-train-length, text: "n"}
  - name: RS305
    description: A halt lies ahead.
    rs: 305
    when: {signType: HaltAhead}
    parts:
      - foot
      - sign-fixed-post
      - {snippet: plate-arrow, value: hasArrowMarker, format: arrow, optional: true, transform: "translate(-0.35, 0)"}
      - sign-board-tall
      - sign-s-curve
  - name: RS373
    description: A train of this many vehicles has cleared the anti-icing installation.
    rs: 373
    prominence: detail
    when: {signType: TrainLengthAntiicing}
    parts:
      - foot
      - sign-post
      - sign-diamond-blue
      - sign-snowflake
      - sign-strike-red
      - {snippet: sign-plate-lower-left, value: signValue, format: train-length}
  - name: RS512a
    description: Stopping place for passenger trains.
    rs: 512a
    prominence: detail
    when: {signType: StopLocation}
    parts: [foot, sign-post, sign-flag]

  # Countdown markers
  - name: RS249
    description: Markers that count down to a distant signal.
    rs: 249
    prominence: detail
    when: {signType: DistantSignalCountdownMarker}
    parts:
      - foot
      - sign-fixed-post-short
      - {snippet: plate-arrow, value: hasArrowMarker, format: arrow, optional: true, transform: "translate(-0.35, 0)"}
      - sign-countdown-white
  - name: RS251aII
    description: Markers that count down to the signal before one with a danger sign.
    rs: 251a/II
    prominence: detail
    when: {signType: SignalCountdownMarker}
    parts:
      - foot
      - sign-fixed-post-short
      - {snippet: plate-arrow, value: hasArrowMarker, format: arrow, optional: true, transform: "translate(-0.35, 0)"}
      - sign-countdown-yellow

  # Switches
  - name: RS253a
    description: The switch leads to the left.
    rs: 253a
    prominence: detail
    when: {signType: SwitchLeft}
    parts: [foot, sign-post, sign-square-black, sign-chevron-left]
  - name: RS253b
    description: The switch leads to the right.
    rs: 253b
    prominence: detail
    when: {signType: SwitchRight}
    parts: [foot, sign-post, sign-square-black, sign-chevron-right]

  # Electric traction
  - name: RS306a
    description: Switch off the traction current.
    rs: 306a
    when: {signType: DisableTractionCurrent}
    parts: [foot, sign-post, sign-diamond-blue, sign-power-off]
  - name: RS307a
    description: The traction current may be switched on.
    rs: 307a
    when: {signType: EnableTractionCurrent}
    parts:
      - foot
      - sign-post
      - {snippet: sign-small-plate, value: signText, format: sign-text, optional: true}
      - sign-diamond-blue
      - sign-power-on
  - name: 308a
    description: Prepare to lower the pantographs.
    rs: 308a
    when: {signType: LowerPantograph}
    parts: [foot, sign-post, sign-diamond-blue, sign-staggered-bars]
  - name: RS309a
    description: The pantographs must be down.
    rs: 309a
    when: {signType: PantographDown}
    parts: [foot, sign-post, sign-diamond-blue, sign-level-bar]
  - name: RS309b
    description: The pantographs must be down, on trains that their operator names.
    rs: 309b
    when: {signType: PantographDownSpecific}
    parts: [foot, sign-post, sign-diamond-blue, sign-level-bar, {snippet: sign-plate-lower-right, text: B}]
  - name: RS309c
    description: The pantographs must be down in the washing plant.
    rs: 309c
    when: {signType: PantographDownWashFacility}
    parts: [foot, sign-post, sign-diamond-blue, sign-level-bar, {snippet: sign-plate-lower-left, text: W}]
  - name: RS310a
    description: The pantographs may be raised.
    rs: 310a
    when: {signType: RaisePantograph}
    parts: [foot, sign-post, sign-diamond-blue, sign-plumb-bar]
  - name: RS311
    description: End of the overhead line.
    rs: 311
    when: {signType: EndOverheadLine}
    parts:
      - foot
      - sign-fixed-post
      - {snippet: plate-arrow, value: hasArrowMarker, format: arrow, optional: true, transform: "translate(-0.35, 0)"}
      - sign-diamond-blue
      - sign-nested-diamonds
  - name: RS311Left
    description: End of the overhead line on the left branch of the switch.
    rs: 311
    when: {signType: EndOverheadLineLeft}
    parts:
      - foot
      - sign-fixed-post-short
      - {snippet: plate-arrow, value: hasArrowMarker, format: arrow, optional: true, transform: "translate(-0.35, 0)"}
      - sign-plate-left
      - sign-diamond-blue
      - sign-nested-diamonds
  - name: RS311Right
    description: End of the overhead line on the right branch of the switch.
    rs: 311
    when: {signType: EndOverheadLineRight}
    parts:
      - foot
      - sign-fixed-post-short
      - {snippet: plate-arrow, value: hasArrowMarker, format: arrow, optional: true, transform: "translate(-0.35, 0)"}
      - sign-plate-right
      - sign-diamond-blue
      - sign-nested-diamonds
  - name: RS320
    description: Change over to the voltage shown.
    rs: 320
    when: {signType: TractionChangeover}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-diamond-voltage, value: signValue, format: voltage, text: kV}
      - sign-diamond-top
      - sign-diamond-voltage
      - sign-strike-red
  - name: RS320To3000
    description: Change over from 1500 to 3000 V.
    rs: 320
    when: {signType: TractionChangeover_1500_3000}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-diamond-voltage, text: 3000}
      - sign-diamond-top
      - {snippet: sign-diamond-voltage, text: 1500}
      - sign-strike-red
  - name: RS320To1500
    description: Change over from 3000 to 1500 V.
    rs: 320
    when: {signType: TractionChangeover_3000_1500}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-diamond-voltage, text: 1500}
      - sign-diamond-top
      - {snippet: sign-diamond-voltage, text: 3000}
      - sign-strike-red

  # Level crossings and the horn
  - name: RS312
    description: Sound the horn.
    rs: 312
    when: {signType: Horn}
    parts: [foot, sign-post-short, {snippet: sign-diamond-tall, text: F}]
  - name: RS312a
    description: Sound the horn in poor visibility.
    rs: 312a
    when: {signType: OptionalHorn}
    parts: [foot, sign-post-short, {snippet: sign-diamond-tall, text: F}, sign-triangle-zigzag]
  - name: RS318a
    description: The warning of the level crossing at this kilometre starts here.
    rs: 318a
    prominence: detail
    when: {signType: LevelCrossingAnnouncement}
    parts: [foot, sign-post, {snippet: sign-disc, value: [signValue, signText], format: raised-kilometre, text: km}]
  - name: RS318b
    description: The warnings of the two level crossings at these kilometres start here.
    rs: 318b
    prominence: detail
    when: {signType: DoubleLevelCrossingAnnouncement}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-disc, value: [signValue, signText], format: second-raised-kilometre, text: km}
      - sign-link
      - {snippet: sign-disc, value: [signValue, signText], format: raised-kilometre, text: km}

  # Speed, without a number
  - name: RS274
    description: Cross the weighbridge at its own speed limit.
    rs: 274
    when: {signType: WeighBridgeSpeed}
    parts: [foot, sign-post, sign-disc-yellow-centre]
  - name: RS275
    description: Cross the weighbridge at the local speed.
    rs: 275
    when: {signType: WeighBridgeLocalSpeed}
    parts: [foot, sign-post, sign-triangle-right]
  - name: RS317
    description: Drive on sight.
    rs: 317
    when: {signType: DriveBySight}
    parts: [foot, sign-post, sign-square-white, sign-crossed-disc]
  - name: RS325a
    description: A temporary speed restriction lies ahead.
    rs: 325a
    generic: true
    when: {signType: StartLocalSpeedLimit}
    parts: [foot, sign-post, {snippet: sign-neutral, text: 325a}]
  - name: RS326a
    description: A temporary speed restriction starts.
    rs: 326a
    generic: true
    when: {signType: LocalSpeedLimit}
    parts: [foot, sign-post, {snippet: sign-neutral, text: 326a}]
  - name: RS327a
    description: A temporary speed restriction ends.
    rs: 327a
    when: {signType: EndLocalSpeedLimit}
    parts: [foot, sign-post, sign-board-black, {snippet: sign-green-oval, text: E}]

  # Train protection and radio
  - name: RS328
    description: ATB is switched on.
    rs: 328
    when: {signType: EnableAtbCabSignalling}
    parts: [foot, sign-post, {snippet: sign-diamond-yellow, text: ATB}]
  - name: RS328b
    description: The ATB cab signal leads from here on.
    rs: 328b
    when: {signType: AtbCabSignalling}
    parts: [foot, sign-post, {snippet: sign-diamond-yellow, text: CODE}]
  - name: RS329
    description: ATB is switched off.
    rs: 329
    when: {signType: DisableAtbCabSignalling}
    parts: [foot, sign-post, {snippet: sign-diamond-yellow, text: ATB}, sign-strike]
  - name: AtbTunnel
    description: ATB sign at a tunnel.
    generic: true
    when: {signType: AtbTunnel}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: ATB}, {snippet: sign-caption, text: TUNNEL}]
  - name: RS333
    description: End of the area with signals and train detection.
    rs: 333
    when: {signType: EndTrainVacancyDetection}
    parts: [foot, sign-post, sign-diamond-white, sign-small-signal, sign-strike]
  - name: RS336
    description: ETCS cab signalling starts.
    rs: 336
    when: {signType: EnableEtcsCabSignalling}
    also:
      - when: {signType: StartETCS}
    parts: [foot, sign-post, {snippet: sign-board-oblong, text: CAB}]
  - name: RS337
    description: ETCS cab signalling ends.
    rs: 337
    when: {signType: DisableEtcsCabSignalling}
    also:
      - when: {signType: EndETCS}
    parts: [foot, sign-post, {snippet: sign-board-oblong, text: CAB}, sign-strike-oblong]
  - name: RS338
    description: Change GSM-R by hand to the network shown.
    rs: 338
    when: {signType: ChangeGSMR}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-radio, text: GSM-R}
      - {snippet: sign-radio-country, value: [signValue, signText], format: country}
  - name: RS804
    description: Marks where the braking criterion of ATB is met.
    rs: 804
    generic: true
    when: {signType: ATBBrakeCriterium}
    parts: [foot, sign-post, {snippet: sign-neutral, text: 804}]
  - name: RS805
    description: The train protection system shown is out of service.
    rs: 805
    generic: true
    when: {signType: TrainProtectionSystemOutOfService}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: AtpType, format: protection-system}
      - {snippet: sign-neutral, text: 805}

  # Which signals apply
  - name: RS322
    description: Running on the wrong track.
    rs: 322
    when: {signType: WrongTrack}
    parts: [foot, sign-post, sign-square-white, {snippet: sign-letters, text: VS}]
  - name: RS349
    description: The signals stand to the right of their track.
    rs: 349
    when: {signType: SignalingRight}
    parts: [foot, sign-post, sign-board-tall, sign-two-lamps-right]
  - name: RS349a
    description: Belgian marker that points out the track of a signal.
    rs: 349a
    when: {signType: BelgianSignalMarker}
    parts: [foot, sign-post, sign-disc-arrow]
  - name: RS350
    description: The signals that follow are out of service.
    rs: 350
    when: {signType: SignalingOutOfService}
    parts: [foot, sign-post, sign-square-rimmed, sign-exclamation]

  # Others
  - name: ThroughAreaStart
    description: Start of an area to be passed without stopping.
    generic: true
    when: {signType: BEG_DOORRIJ_GEB}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: START}, {snippet: sign-caption, text: NO STOP}]
  - name: ThroughAreaEnd
    description: End of an area to be passed without stopping.
    generic: true
    when: {signType: END_DOORRIJ_GEB}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: END}, {snippet: sign-caption, text: NO STOP}]
  - name: GradientSign
    description: Gradient board.
    generic: true
    when: {signType: Gradient}
    parts: [foot, sign-post, {snippet: sign-neutral-captioned, text: 1:n}, {snippet: sign-caption, text: SLOPE}]
  - name: RS403
    description: Red and white tail plate.
    rs: 403-6
    when: {signType: ClosingShield}
    parts: [foot, sign-post, sign-tail-plate]

  # The schema has these as kinds of Sign from 5.0.0 on; their names work in 1.2.4 too.
  - name: RS226a
    description: Slow down for a level crossing in an area without interlocking.
    rs: 226a
    when: {signType: DecelerateLevelCrossing}
    beyondSchema: true
    also:
      - {path: SpeedSign, when: {speedSignType: DecelerateLevelCrossing}}
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-small-plate, value: [signText, signValue], format: sign-text}
      - {snippet: speed-triangle-yellow, value: speed, format: speed}
  - name: RS249a
    description: Chevron markers, which count down to where the speed must be 40 km/h or less.
    rs: 249a
    prominence: detail
    when: {signType: ReduceSpeedCountdownMarker}
    beyondSchema: true
    parts:
      - foot
      - sign-fixed-post-short
      - {snippet: plate-arrow, value: hasArrowMarker, format: arrow, optional: true, transform: "translate(-0.35, 0)"}
      - sign-countdown-chevrons
  - name: RS300
    description: Stop, and go on when the official named on the plate allows it.
    rs: 300
    when: {signType: StopSignCallOfficer}
    beyondSchema: true
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - {snippet: sign-house-bordered, text: S}
  - name: RS300ab
    description: Stop board 300 with a white lamp that tells how the switches behind it are worked.
    rs: 300a/b
    when: {signType: StopSignCallOfficer, hasLamp: True}
    beyondSchema: true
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
    beyondSchema: true
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - {snippet: sign-house, text: O}
  - name: RS375Lamp
    description: Order board with a white lamp.
    rs: 375
    when: {signType: CommandSign, hasLamp: True}
    beyondSchema: true
    parts:
      - foot
      - sign-post-short
      - {snippet: sign-text-plate, value: signText, format: sign-text}
      - {snippet: sign-house, text: O}
      - sign-lamp

  # Signs that are not for drivers
  - name: HectometerSign
    description: Hectometre board; it shows its name where that is a kilometre.
    path: HectometerSign
    prominence: detail
    parts: [foot, sign-post-short, {snippet: sign-hectometre, value: name, format: kilometre, text: km}]
  - name: NonRailSign
    description: A sign that is not a railway sign, such as a road sign.
    path: NonRailSign
    generic: true
    prominence: detail
    parts: [foot, sign-post-short, sign-road]

examples:
  - {properties: {signType: TrainLengthSingle, signValue: 10}, icon: RS304b.10}
  - {properties: {signType: StopSign, hasLamp: True, hasArrowMarker: True}, icon: RS301cdArrow}
  - {properties: {signType: Horn, hasArrowMarker: True}, additional: {ArrowMarkerDouble: True}, icon: RS312ArrowDouble}
  - {properties: {signType: EndOverheadLine, hasArrowMarker: True}, icon: RS311}
  - {properties: {signType: StartETCS}, icon: RS336}
  - {path: SpeedSign, properties: {speedSignType: DecelerateLevelCrossing}, icon: RS226a}
  - {properties: {signType: LevelCrossingAnnouncement, signText: 38-9}, icon: RS318a.38_E2_81_B9}
  - {properties: {signType: ProceedAfterPermission, signText: Vraag toestemming Trdl NCBG}, icon: RS301b.VRAAG_20TOESTEMMING_20TRDL_20NCBG}
  - {properties: {signType: ChangeGSMR, signValue: GSM-R D}, icon: RS338.D}
  - {properties: {signType: EnableTractionCurrent, signText: 200 m}, icon: RS307a.200_20M}
