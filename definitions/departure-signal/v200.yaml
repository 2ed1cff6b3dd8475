# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
# After 1.2.4 a departure signal is an object of its own.
path: DepartureSignal
remove:
  icons:
    - DepartureSingle
    - DepartureDouble
    - DepartureSingleCountDown
    - DepartureDoubleCountDown
    - DepartureCountDown
    - MandatoryDeparture
stamps:
  - name: NoService
    description: Out of service.
    when: {isOutOfService: True}
    anchor: head
    parts: [out-of-service]
  - name: Arrow
    description: An arrow that points at the track concerned.
    when: {hasArrowMarker: True}
    anchor: post
    parts: [plate, plate-arrow]
icons:
  - name: DepartureUnknown
    description: A departure signal of a kind that the file does not name.
    placeholder: true
    parts: [foot, signal-post-low, signal-neck-low, departure-lamp, {snippet: departure-letter, text: "?"}]
  - name: DepartureSingle
    description: Departure signal, seen from one side.
    rs: 706
    when: {departureSignalType: DepartureSingle}
    parts: [foot, signal-post-low, signal-neck-low, departure-lamp, one-way]
  - name: DepartureDouble
    description: Departure signal, seen from both sides.
    rs: 706
    when: {departureSignalType: DepartureDouble}
    parts: [foot, signal-post-low, signal-neck-low, departure-lamp, two-way]
  - name: DepartureSingleCountDown
    description: Departure signal with a countdown, seen from one side.
    rs: 706
    when: {departureSignalType: DepartureSingleCountDown}
    parts: [foot, signal-post-low, signal-neck-low, countdown, departure-lamp, one-way]
  - name: DepartureDoubleCountDown
    description: Departure signal with a countdown, seen from both sides.
    rs: 706
    when: {departureSignalType: DepartureDoubleCountDown}
    parts: [foot, signal-post-low, signal-neck-low, countdown, departure-lamp, two-way]
  - name: DepartureCountDown
    description: Countdown without a departure signal.
    rs: 706
    when: {departureSignalType: DepartureCountDown}
    parts: [foot, signal-post-low, signal-neck-low, countdown-head, countdown]
  - name: MandatoryDeparture
    description: Signal that orders departure.
    rs: 706
    generic: true
    when: {departureSignalType: MandatoryDeparture}
    parts: [foot, signal-post-low, signal-neck-low, departure-lamp, {snippet: departure-letter, text: V}]
