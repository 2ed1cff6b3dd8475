# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
prominence: detail
lines:
  - name: FenceLine
    description: Fence.
    path: Fence
    strokes: [{color: fence, width: 0.15}]
    marks: [{snippet: line-fence-cross, every: 4}]
  - name: SafetyFenceLine
    description: Fence that keeps workers clear of a track.
    path: OHSFence
    strokes:
      - {color: fence, width: 0.15}
      - {color: fence, width: 0.9, dashes: [0.15, 1.85]}
  - name: NoiseBarrierLine
    description: Noise barrier.
    path: NoiseBarrier
    prominence: normal
    strokes:
      - {color: fence, width: 0.2}
      - {color: fence, width: 0.7, dashes: [2, 1]}
  - name: BarrierLine
    description: Wall, fence or other partition, from the base map.
    path: Barrier
    strokes: [{color: fence, width: 0.2}]
  - name: WildlifeFenceLine
    description: Wildlife fence.
    path: WildlifeFence
    strokes:
      - {color: fence-wildlife, width: 0.15}
      - {color: fence-wildlife, width: 0.8, dashes: [0.15, 0.35, 0.15, 2.85]}
  - name: AmphibianScreenLine
    description: Low screen that guides amphibians.
    path: AmphibianScreen
    strokes: [{color: fence-wildlife, width: 0.2, dashes: [0.6, 0.4]}]
  - name: RoeTrenchLine
    description: Trench that guides roe deer.
    path: RoeTrench
    strokes:
      - {color: fence-wildlife, width: 0.15, dashes: [2, 0.6], offset: -0.3}
      - {color: fence-wildlife, width: 0.15, dashes: [2, 0.6], offset: 0.3}
  - name: AntiSwanLine
    description: Provision that keeps swans from the overhead line.
    path: AntiSwanProvision
    strokes: [{color: fence-wildlife, width: 0.4, dashes: [0.1, 0.9], cap: round}]
areas:
  - name: AntiTrespassArea
    description: Panels that keep people from walking onto the track.
    path: AntiTrespassPanel
    level: -2
    hatch: {color: fence, opacity: 0.7, spacing: 0.7, angle: 45}
    strokes: [{color: fence, width: 0.15}]
