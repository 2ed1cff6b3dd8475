# yaml-language-server: $schema=../../schema/icons.schema.json
format: 1
# Facilities along the line: a rounded tile, red for fire fighting and green for escape.
prominence: detail
icons:
  # Lighting
  - name: LightMast
    description: Lamp post of a yard or path.
    path: LightMast
    parts: [facility-frame, facility-lamp-post]
  - name: LightTower
    description: Floodlight tower.
    path: LightTower
    parts: [facility-frame, facility-light-tower]
  - name: TerrainLightingInstallation
    description: Lighting of a yard or path.
    path: TerrainLightingInstallation
    parts: [facility-frame, facility-lamp]
  - name: AntiSuicideLampPost
    description: Lamp post that lights up when someone walks by the track.
    path: AntiSuicideLampPost
    parts: [facility-frame, facility-lamp-post-person]
  - name: AntiSuicideLightingInstallation
    description: Lighting along the track that is turned on by movement.
    path: AntiSuicideLightingInstallation
    parts: [facility-frame, facility-motion-light]

  # Fire, flood and access
  - name: FireHydrant
    description: Hydrant from which the fire brigade draws water.
    path: FireHydrant
    parts: [facility-frame-fire, facility-hydrant]
  - name: FillHydrant
    description: Inlet through which the fire brigade fills a dry main.
    path: FillHydrant
    parts: [facility-frame-fire, facility-inlet]
  - name: FireDepartmentKeyBox
    description: Key safe for the emergency services.
    path: FireDepartmentKeyBox
    parts: [facility-frame-fire, facility-key]
  - name: EscapeDoor
    description: Escape door in a tunnel.
    path: EscapeDoor
    parts: [facility-frame-escape, facility-door]
  - name: Gate
    description: Gate in a fence, hedge or noise barrier.
    path: Gate
    parts: [facility-frame, facility-gate]
  - name: GateEscape
    description: Gate that is also an escape route.
    path: Gate
    when: {hasEscapeFunction: True}
    parts: [facility-frame-escape, facility-gate-white]
  - name: FloodBarrier
    description: Movable barrier that closes a tunnel against flooding.
    path: FloodBarrier
    parts: [facility-frame, facility-flood]
  - name: EvacuationInstallation
    description: Post with red and amber lamps that clears road traffic off a level crossing.
    path: EvacuationInstallation
    parts: [facility-frame, facility-traffic-light]

  # Servicing trains and track
  - name: CompressedAirConnection
    description: Compressed air connection for brake tests.
    path: CompressedAirConnection
    parts: [facility-frame, facility-gauge]
  - name: ServiceStation
    description: Service point with water and power for trains.
    path: ServiceStation
    parts: [facility-frame, facility-tap]
  - name: SwitchHeatingInstallation
    description: Heating that keeps switches free of snow and ice.
    path: SwitchHeatingInstallation
    parts: [facility-frame, facility-point-heating]
  - name: LoadingGauge
    description: Frame that shows whether a loaded wagon is within gauge.
    path: LoadingGauge
    parts: [facility-frame, facility-loading-gauge]

  # Information and masts
  - name: PassengerInfoPanel
    description: Display with travel information.
    path: PassengerInfoPanel
    parts: [facility-frame, facility-display]
  - name: PassengerInfoPanelClock
    description: Display with travel information and a clock.
    path: PassengerInfoPanel
    when:
      infoPanelType:
        - PlatformIndicator2WithClock
        - PlatformIndicator4WithClock
        - PlatformIndicator4SimpleWithClock
        - PlatformInfoPanelLargeWithClock
        - PlatformInfoPanelLargeLCDWithClock
        - PlatformInfoPanelSmallWithClock
    parts: [facility-frame, facility-display-clock]
  - name: WeatherVane
    description: Wind vane or windsock.
    path: WeatherVane
    parts: [facility-frame, facility-windsock]

  # Wildlife
  - name: BadgerTunnel
    description: Tunnel that lets badgers pass under the line.
    path: BadgerTunnel
    parts: [facility-frame, facility-paw-tunnel]
  - name: DeerEscape
    description: Place where deer can get out of the fenced line.
    path: DeerEscape
    parts: [facility-frame, facility-deer]
  - name: WildlifeGuard
    description: Grid that keeps animals off the line.
    path: WildlifeGuard
    parts: [facility-frame, facility-grid]
examples:
  - {path: Gate, properties: {hasEscapeFunction: True}, icon: GateEscape}
  - {path: Gate.FireDepartmentKeyBox, properties: {}, icon: FireDepartmentKeyBox}
