# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
path: IlluminatedSign
icons:
  - name: IlluminatedSign
    description: Illuminated sign, where the file does not say how it is mounted.
    parts: [foot, illuminated-post-dashed, {snippet: illuminated-box, value: text, format: text}]
  - name: IlluminatedSignNotIntegrated
    description: Illuminated sign on a post of its own.
    when: {isIntegrated: False}
    parts: [foot, illuminated-post, {snippet: illuminated-box, value: text, format: text}]
  # It sits where a high signal has its neck, so that the two also form one symbol when laid over each other.
  - name: IlluminatedSignIntegrated
    description: Illuminated sign under the head of its signal.
    when: {isIntegrated: True}
    joins: {anchor: sign, x: 6.5}
    parts:
      - {snippet: illuminated-box, value: text, format: text, transform: "translate(6.5, 0)"}
      - {snippet: illuminated-link, transform: "translate(6.5, 0)"}
# A sign that shows a speed is the usual kind, and takes no stamp.
stamps:
  - name: Tunnel
    description: It belongs to a tunnel regime.
    group: regime
    when: {illuminatedSignType: TunnelRegime}
    anchor: regime
    parts: [regime-tunnel]
  - name: Cargo
    description: It belongs to a cargo regime.
    group: regime
    when: {illuminatedSignType: CargoRegime}
    anchor: regime
    parts: [regime-cargo]
examples:
  - path: Signal.IlluminatedSign
    properties: {illuminatedSignType: Speed, isIntegrated: True, text: 8}
    icon: IlluminatedSignIntegrated.8
