# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: ReflectorPost
prominence: detail
# From 5.0.0 on the kinds start with a capital, which matches all the same.
icons:
  - name: ReflectorPost
    description: Reflector post, where the file does not say which kind.
    parts: [reflector-post, reflector-dots]
  - name: ReflectorPostStraight
    description: Post with straight reflectors on the approach to a signal.
    rs: 251
    when: {reflectorType: straight}
    parts: [reflector-post, reflector-straight]
  - name: ReflectorPostDiagonal
    description: Post with diagonal reflectors on the approach to a signal.
    rs: 251b
    when: {reflectorType: diagonal}
    parts: [reflector-post, reflector-diagonal]
examples:
  - {path: Signal.ReflectorPost, properties: {reflectorType: diagonal}, icon: ReflectorPostDiagonal}
