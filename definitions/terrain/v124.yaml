# yaml-language-server: $schema=../../schema/icons.schema.json
# The base map (BGT) that a design may carry.
format: 1
prominence: detail
lines:
  - name: HedgeLine
    description: Hedge.
    path: Hedge
    level: -14
    strokes:
      - {color: terrain-green, width: 0.2}
      - {color: terrain-green, width: 0.8, opacity: 0.7, dashes: [0.1, 1], cap: round}
  - name: BaseMapRailwayLine
    description: Railway, as the base map has it.
    path: Railway
    level: -14
    strokes:
      - {color: terrain-paved, width: 0.2}
      - {color: terrain-paved, width: 0.8, dashes: [0.15, 2.85]}
  - name: RoadFurnitureLine
    description: Road furniture, such as a crash barrier.
    path: RoadFurnishingElement
    level: -14
    strokes: [{color: terrain-paved, width: 0.25, dashes: [2, 0.5, 0.4, 0.5]}]
areas:
  - name: BuildingArea
    description: Building.
    path: Building
    prominence: normal
    level: -15
    fill: {color: terrain-built, opacity: 0.35}
    strokes: [{color: terrain-built, width: 0.25}]
  - name: ConstructionArea
    description: Other construction, or an annex such as a porch.
    path: OtherConstruction
    also: [{path: BuildingInstallation}]
    level: -15
    hatch: {color: terrain-built, opacity: 0.5, spacing: 1.2, angle: 45}
    strokes: [{color: terrain-built, width: 0.15}]
  - name: RoadArea
    description: Road or path.
    path: TrafficArea
    level: -20
    fill: {color: terrain-paved, opacity: 0.25}
    strokes: [{color: terrain-paved, width: 0.12}]
  - name: VergeArea
    description: Verge or traffic island.
    path: AuxiliaryTrafficArea
    level: -20
    fill: {color: terrain-paved, opacity: 0.12}
    strokes: [{color: terrain-paved, width: 0.12, dashes: [1, 0.6]}]
  - name: LandUseArea
    description: Ground without plants.
    path: LandUse
    level: -21
    fill: {color: terrain-built, opacity: 0.1}
    strokes: [{color: terrain-paved, width: 0.25, dashes: [0.1, 0.7], cap: round}]
  - name: BaseMapArea
    description: Part of the base map that is hidden from view or under construction.
    path: BGTArea
    level: -22
    hatch: {color: terrain-paved, opacity: 0.5, spacing: 4, angle: -45}
    strokes: [{color: terrain-paved, width: 0.15, dashes: [2, 1]}]
  - name: PlantCoverArea
    description: Ground with plants.
    path: PlantCover
    level: -21
    fill: {color: terrain-green, opacity: 0.2}
    strokes: [{color: terrain-green, width: 0.25, dashes: [0.1, 0.7], cap: round}]
  - name: VegetationMatArea
    description: Mat that keeps plants down.
    path: VegetationControlMat
    level: -18
    hatch: {color: terrain-green, opacity: 0.5, spacing: 1.2, angle: -45}
    strokes: [{color: terrain-green, width: 0.15}]
  - name: WaterArea
    description: Water.
    path: WaterBody
    prominence: normal
    level: -19
    fill: {color: terrain-water, opacity: 0.28}
    strokes: [{color: terrain-water, width: 0.2}]
  - name: BankArea
    description: Bank of a watercourse.
    path: AuxiliaryWaterBody
    level: -19
    hatch: {color: terrain-water, opacity: 0.5, spacing: 1.5, angle: 0}
    strokes: [{color: terrain-water, width: 0.12, dashes: [1, 0.6]}]
