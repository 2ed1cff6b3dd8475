# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
# Topography (BGT), where a file gives it as a point: a thinly drawn leaf.
prominence: detail
icons:
  # Land and water
  - name: Tree
    description: Tree.
    path: Tree
    parts: [topography-frame, topography-tree]
  - name: Hedge
    description: Hedge.
    path: Hedge
    parts: [topography-frame, topography-hedge]
  - name: PlantCover
    description: Ground with vegetation.
    path: PlantCover
    parts: [topography-frame, topography-grass]
  - name: LandUse
    description: Ground without vegetation.
    path: LandUse
    parts: [topography-frame, topography-bare-ground]
  - name: WaterBody
    description: Water.
    path: WaterBody
    parts: [topography-frame, topography-water]
  - name: AuxiliaryWaterBody
    description: Bank or shore.
    path: AuxiliaryWaterBody
    parts: [topography-frame, topography-bank]

  # Roads and railways
  - name: TrafficArea
    description: Part of a road.
    path: TrafficArea
    parts: [topography-frame, topography-road]
  - name: AuxiliaryTrafficArea
    description: Verge or traffic island.
    path: AuxiliaryTrafficArea
    parts: [topography-frame, topography-verge]
  - name: RoadFurnishingElement
    description: Road furniture, such as a guard rail.
    path: RoadFurnishingElement
    parts: [topography-frame, topography-guard-rail]
  - name: Railway
    description: Other railway, known only from the topography.
    path: Railway
    parts: [topography-frame, topography-railway]

  # Structures
  - name: Barrier
    description: Fence, wall or other partition.
    path: Barrier
    parts: [topography-frame, topography-fence]
  - name: Building
    description: Building.
    path: Building
    parts: [topography-frame, topography-house]
  - name: BuildingInstallation
    description: Fixture of a building, such as steps or a canopy.
    path: BuildingInstallation
    parts: [topography-frame, topography-steps]
  - name: OtherConstruction
    description: Other structure, such as a shed or a tank.
    path: OtherConstruction
    parts: [topography-frame, topography-shed]
  - name: BridgePart
    description: Part of a bridge.
    path: BridgePart
    parts: [topography-frame, topography-bridge]
  - name: TunnelPart
    description: Part of a tunnel.
    path: TunnelPart
    parts: [topography-frame, topography-tunnel]
  - name: BgtCivilConstructionPart
    description: Part of another civil structure, such as a culvert or a platform.
    path: BgtCivilConstructionPart
    parts: [topography-frame, topography-masonry]
examples:
  - {path: Tree, properties: {}, icon: Tree}
