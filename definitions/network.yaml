# yaml-language-server: $schema=../schema/network.schema.json
# IMX's names for its files and for the track network, in every version. A tag is the last step of a path.
# Where several keys are listed, each is one version's spelling.
format: 1
network:
  files:
    roots: [ImSpoor]
    namespaces: ["http://www.prorail.nl/IMSpoor"]
    version: ["@imxVersion"]
    first: [SignalingDesign]
    wrappers: [Project]
    version0: [ActualSituation, RailTopology.Nodes, RailTopology.Edges]
    metadata:
      - BaseReference
      - BoundaryReference
      - DocumentReferences
      - Manifest
      - PreviousVersion
      - ProjectMetadata
      - Remarks
      - SituationChanges
  manifest:
    tags: [Manifest]
    core: ["@coreFileName"]
    file: ["@fileName"]
    media: [Media]
  bases:
    tags: [BaseReference]
    file: ["@parentDocumentName"]
    hash: ["@parentHashcode"]
  situations:
    single: [Situation]
    before: [InitialSituation]
    after: [NewSituation]
  locations:
    elements: [Location.GeographicLocation]
    shapeElements: [GeographicLocation]
    pointElements: [HeartPoint.GeographicLocation, GeographicLocation]
    azimuth: ["@azimuth"]
  # The Netherlands in RD New, with at least 25 km to spare for designs that reach over the border.
  bounds: {west: -25000, east: 325000, south: 275000, north: 650000}
  switches:
    paths: [SingleSwitch]
    passages: [Passage]
    diverging: [DivergingPassageRefs]
    leg: ["@sideTag"]
    leftLeg: [L]
    rightLeg: [R]
    stem: [V]
  derived:
    side: "@divergingDirection"
    left: Left
    right: Right
    both: Symmetric
    symmetry: "@isSymmetric"
    symmetric: "True"
    asymmetric: "False"
  tracks:
    tags: [Track, TrackPhysicalView, Passage]
  connections:
    tags: [RailConnection, TrackFunctionalView]
    track: ["@trackRef", "@trackPhysicalViewRef"]
    passages: [PassageRefs, "@passageRefs"]
  links:
    tags: [MicroLink]
    connection: ["@implementationObjectRef", "@railConnectionRef", "@trackFunctionalViewRef"]
    from: [FromMicroNode.@nodeRef]
    to: [ToMicroNode.@nodeRef]
    fromPort: [FromMicroNode.@portIndex]
    toPort: [ToMicroNode.@portIndex]
  nodes:
    tags: [MicroNode]
    junction: ["@junctionRef"]
    jumpers: [Jumpers.Jumper]
    fromPort: ["@fromIndex"]
    toPort: ["@toIndex"]
    passable: ["@isTraversible"]
    twoWay: ["@isTwoWay"]
  junctions:
    straightOnly: [Crossing]
    divergingSide: ["@divergingDirection"]
    legs: {BufferStop: 1, TrackEnd: 1, SingleSwitch: 3, Crossing: 4, SingleDiamondCrossing: 4, DoubleDiamondCrossing: 4}
  positions:
    elements: [RailConnectionInfo, TrackFunctionalViewInfo, RailConnectionPosition]
    connection: ["@railConnectionRef", "@trackFunctionalViewRef"]
    at: ["@atMeasure"]
    from: ["@fromMeasure"]
    to: ["@toMeasure"]
    direction: ["@direction"]
    rail: ["@rail"]
    kilometre: [Location.KmRibbonLocation.@value]
  kilometres:
    tags: [KmRibbonLocation]
    object: ["@objectRef"]
    value: ["@value"]
    ribbon: [Measures]
  # These tags match in any letter case, since versions before 5.0.0 write ERTMS in capitals.
  extensions:
    ConditionNotification: ["@objectRef"]
    ErtmsBaliseGroup: ["@baliseGroupRef", "@baliseGroupref"]
    ErtmsLevelCrossing: ["@levelCrossingRef"]
    ErtmsRoute: ["@functionalRouteRef", "@signalingRouteRef", "@singularRouteRef"]
    ErtmsSignal: ["@signalRef"]
    ErtmsWarningInstallation: ["@warningInstallationRef"]
    ErtmsWarningSystem: ["@warningSystemRef"]
    ERTMSSwitch: ["@switchRef"]
    FlankProtectionConfiguration: ["@switchMechanismRef"]
    MicroLinkRe: ["@implementationReObjectRef"]
    MicroNodeRe: ["@junctionReRef"]
    MovementPlanSource: ["@movementPlanRef"]
    ObservedLocation: ["@objectRef"]
    PowerSupplyDivision: ["@insulatedJointRef"]
    PowerSupplyIsolator: ["@insulatedJointRef"]
    PpcAuthority: ["@ppcRef"]
    ReturnCurrentTrackCircuit: ["@trackCircuitRef"]
    RouteIdentification: ["@routeRef"]
    SystemIdentification: ["@objectRef"]
  words:
    downstream: [Downstream]
    upstream: [Upstream]
    left: [Left, LeftRail]
    right: [Right, RightRail]
    unstated: [Unknown, None, Both]
    affirmed: ["True"]
    denied: ["False"]
  facing:
    tags:
      - Signal
      - DepartureSignal
      - CountdownSignal
      - FictitiousSignal
      - IlluminatedSign
      - ReflectorPost
      - Sign
      - SpeedSign
      - StopMarkerBoard
  fragments:
    elements: [TrackFragments.TrackFragment, TunnelTrackFragment]
  sections:
    limits:
      - InsulatedJointRefs
      - AxleCounterDetectionPointRefs
      - AFJointRefs
      - AfJointRefs
      - BoundarySignRefs
      - DemarcationRefs
      - DemarcationObjectRefs
      - "@beginDemarcatorRef"
      - "@endDemarcatorRef"
      - "@demarcatorOneSideRef"
      - "@demarcatorOtherSideRef"
    limitElements:
      - DemarcationObject
      - DemarcationMarkers.DemarcationMarker
      - EntryMarkers.DemarcationMarker
      - ExitMarkers.DemarcationMarker
      - SharedDemarcations.SharedDemarcation
    limitObject: ["@objectRef", "@sharedDemarcationMarkerRef"]
    unbranched: [PpcTrack, PPCTrack]
    wide: [Area]
    placeOptional: [StopConnection, OpenLineStopConnection]
    members: [SectionRefs, RouteRefs, "@functionalRouteRef", "@signalingRouteRef", OrderedFunctionalRoute.@functionalRouteRef]
    offTrack:
      - AxleCounterEthernetConverter
      - AxleCounterUnit
      - OverheadLineGroup
      - PhaseBreak
      - PowerOffRelay
      - SignalAspectRelationAtbEg
      - SignalAspectRelationAtbNg
    function: ["@axleCounterFunction", "@axleCounterSectionFunction"]
  routes:
    start: ["@startObjectRef", "@startObject"]
    end: ["@endObjectRef", "@endObject"]
    switches: [OrderedSwitchPosition, SwitchPosition]
    mechanism: ["@switchMechanismRef"]
    position: ["@switchPosition", "@position"]
  projectAreas:
    tags: [UserArea, WorkArea, ContextArea]
  project:
    workArea: [WorkArea]
    completeArea: [UserArea]
    changeList: [SituationChanges]
  references:
    endings: [Ref, Refs, "@startObject", "@endObject", RedSignalFlankProtection, SectionOccupationDetection]
    standIns: [00000000-0000-4000-aaa, 00000000-0000-0000-0000-000000000000]
