# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
# In 1.2.4 these are kinds of Signal, and take its stamps.
path: Signal
icons:
  - name: DepartureSingle
    description: Departure signal, seen from one side.
    rs: 706
    when: {signalType: DepartureSingle}
    parts: [foot, signal-post-low, signal-neck-low, departure-lamp, one-way]
  - name: DepartureDouble
    description: Departure signal, seen from both sides.
    rs: 706
    when: {signalType: DepartureDouble}
    parts: [foot, signal-post-low, signal-neck-low, departure-lamp, two-way]
  - name: DepartureSingleCountDown
    description: Departure signal with a countdown, seen from one side.
    rs: 706
    when: {signalType: DepartureSingleCountDown}
    parts: [foot, signal-post-low, signal-neck-low, countdown, departure-lamp, one-way]
  - name: DepartureDoubleCountDown
    description: Departure signal with a countdown, seen from both sides.
    rs: 706
    when: {signalType: DepartureDoubleCountDown}
    parts: [foot, signal-post-low, signal-neck-low, countdown, departure-lamp, two-way]
  - name: DepartureCountDown
    description: Countdown without a departure signal.
    rs: 706
    when: {signalType: DepartureCountDown}
    parts: [foot, signal-post-low, signal-neck-low, countdown-head, countdown]
  - name: MandatoryDeparture
    description: Signal that orders departure.
    rs: 706
    generic: true
    when: {signalType: MandatoryDeparture}
    parts: [foot, signal-post-low, signal-neck-low, departure-lamp, {snippet: departure-letter, text: V}]
