# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: Signal
prominence: main
icons:
  - name: ThirdPartySignal
    description: A foreign signal, or one on private ground.
    generic: true
    when: {signalType: ThirdPartySignal}
    parts: [foot, signal-post, signal-neck, {snippet: head-code, text: EXT}]
