# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: Sign
prominence: detail
remove:
  icons: [RS249, RS251aII]
icons:
  # Countdown markers are now reflector posts. Converted files keep them as unknown signs, with the kind as text.
  - name: RS249
    description: Markers that count down to a distant signal.
    path: ReflectorPost
    rs: 249
    when: {reflectorType: DistantSignalCountdownMarker}
    also:
      - {path: Sign, when: {signType: Unknown, signText: DistantSignalCountdownMarker}}
    parts: [foot, sign-fixed-post-short, sign-countdown-white]
  - name: RS251aII
    description: Markers that count down to the signal before one with a danger sign.
    path: ReflectorPost
    rs: 251a/II
    when: {reflectorType: SignalCountdownMarker}
    also:
      - {path: Sign, when: {signType: Unknown, signText: SignalCountdownMarker}}
    parts: [foot, sign-fixed-post-short, sign-countdown-yellow]
examples:
  - {path: Signal.ReflectorPost, properties: {reflectorType: DistantSignalCountdownMarker}, icon: RS249}
  - {properties: {signType: Unknown, signText: SignalCountdownMarker}, icon: RS251aII}
  - {properties: {signType: Unknown, signText: Bel TRDL}, icon: SignUnknown}
