# yaml-language-server: $schema=../../../schema/icons.schema.json
# For bench/run: every signal searches the track, both for what is near and for what is mostly far away.
path: Signal
stamps:
  - name: Searched
    when:
      ahead.InsulatedJoint.metres: {to: 15}
      ahead.BufferStop.metres: {from: 100}
      behind.Signal.metres: {from: 200}
    anchor: beside
    parts: [plate]
