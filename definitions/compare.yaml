# yaml-language-server: $schema=../schema/compare.schema.json
# What counts as a change between two designs, and how changes are drawn.
# Names hold in any letter case and without "@". In a list of keys, each is the end of a key, and * is any text.
format: 1
compare:
  looks:
    unchangedOpacity: 0.28
    # A change of bookkeeping or format leaves its object faint, and has a smaller and paler mark.
    quiet: {size: 0.55, opacity: 0.45}
    added: {color: change-added, mark: plus, dashes: []}
    removed: {color: change-removed, mark: cross, dashes: [3, 2]}
    changed: {color: change-changed, mark: triangle, dashes: [1, 1]}

  # Metres within which a removed and an added object of one kind point to each other.
  replacements: {named: 50, unnamed: 2}

  # How much a change matters. A key that is not listed here is a change of the design.
  levels:
    bookkeeping:
      # Kilometres
      - "KmRibbonLocation.*"
      - kmFrom
      - kmTo
      # The measures of an object's own place. If it has no coordinates it moves with them, which is a change of the
      # design. So is any other measure, such as that of a danger point, because nothing else shows that it moved.
      - "RailConnectionInfo.*Measure"
      - "TrackFunctionalViewInfo.*Measure"
      - "TrackFragments.TrackFragment.*Measure"
      - functionalBegin
      - functionalEnd
      # Source, origin and accuracy
      - Metadata.source
      - Metadata.originType
      - Metadata.registrationTime
      - contextObjectSource
      - sourceDataOwner
      - dataAcquisitionMethod
      - accuracy
    # What the IMX versions force is derived from their vocabularies, so no key has to be listed.
    format: []
    # What a converter writes in place of a value that the newer version has dropped.
    placeholders: [Unknown]

  # The least degrees that are a turn. A direction that is worked out from the track is less exact than an azimuth.
  turns: {stated: 1, derived: 15}

  keys:
    texts:
      - "*name"
      - "*description"
      - "*text"
      - "*DocumentId"
      - "*IpAddress"
      - "*SubnetMask"
      - "*RaStaId"
      - raStaIdA
      - raStaIdB
      - "*startPin"
      - abbreviation
      - aspect
      - Attribute.value
      - bridgeNumber
      - configurationVersion
      - contractor
      - designNumber
      - designVersion
      - energyMeterEan
      - euLynxSystemId
      - gateway
      - gridOperator
      - hardwareVariant
      - identification
      - label
      - localID
      - locationIndication
      - lrString
      - md4SafetyCode
      - NID_MN
      - NID_OPERATIONAL
      - NID_RADIO
      - pdiChecksum
      - pgoArea
      - pinNumber
      - remark
      - signValue
      - source
      - sourceDataOwner
      - uicCode
    lists: ["*Refs", IDRefList, Measures, RedSignalFlankProtection, SectionOccupationDetection, boundarySection2Ref]
    ordered:
      - "Ordered*"
      - "Packet_*"
      - "Variable*"
      - CablePoint
      - CantValue
      - DesignSpeedValue
      - HorizontalCurve
      - HorizontalStraightPath
      - HorizontalTransitionCurve
      - Jumper.passageRefs
      - Measures
      - Packet
      - "Packet.*"
      - ParallelCableFragment
      - PriorityList.ERTMSLevel
      - SectionCondition
      - VerticalCurve
      - VerticalStraightPath
    sequences: [HorizontalCurve, HorizontalStraightPath, HorizontalTransitionCurve, VerticalCurve, VerticalStraightPath]
    ranks: [index]
    angles: [azimuth]
    measures: [atMeasure, fromMeasure, toMeasure, KmRibbonLocation.value]

  # Each row is one thing under the names that the versions give it. Letter case needs no row.
  # Where a version has several names of a row, the earlier one is taken.
  respelled:
    tags:
      - [Track, TrackPhysicalView]
      - [RailConnection, TrackFunctionalView]
      - [Signal, DepartureSignal, CountdownSignal]
      - [CivilConstruction, Bridge]
      - [CivilConstructionPart, BridgeConstructionPart]
      - [BrakeTestingInstallationCabinet, BrakeTestingInstallation]
      - [SwitchHeatingCabinet, SwitchPointHeatingCabinet]
      - [SwitchHeatingInstallation, SwitchPointHeatingInstallation]
      - [SignalAspectRelation, SignalAspectRelationAtbEg, SignalAspectRelationAtbNg]
      - [SignalingRoute, FunctionalRoute]
      - [CombinedRoute, CompositeRoute]
      - [TuningUnit, AfTuningUnit]
      - [CombinationTrack, CombiningTrack]
      - [TC69_StationPlatforms, TC69_StationPlatform]
      - [TemporaryShuntingDepartureTrack, TemporaryShuntingAreaDepartureTrack]
      - [BridgeWarningSystem, BridgeWarningInstallation]
      - [LevelCrossingWarningSystem, LevelCrossingWarningInstallation]
      - [PermanentWarningSystem, PermanentWarningInstallation]
      - [SightRestrictingObjectWarningSystem, SightRestrictingObjectWarningInstallation]
      - [TunnelWarningSystem, TunnelWarningInstallation]
      - [QuoVadis, WildSystem]
      - [QuoVadisSensor, WildSensor]
    names:
      - [RailConnectionInfo, TrackFunctionalViewInfo]
      - [railConnectionRef, trackFunctionalViewRef]
      - [trackRef, trackPhysicalViewRef]
      - [TrackSide, TrackPhysicalViewSide]
      - [aspectProducer, aspectProducerRef]
      - [axleCounterFunction, axleCounterSectionFunction]
      - [boundarySection1Ref, boundaryObject1Ref]
      - [boundarySection2Ref, boundaryObject2Ref]
      - [brakeTestingInstallationCabinet, brakeTestingInstallationRef]
      - [BridgeRefs, CivilConstructionRefs, BridgeFloodBarrierRefs]
      - [civilConstructionRef, bridgeRef]
      - [controllerCabinetRef, controllerCabetRef]
      - [controlType, workzoneSystemControlType]
      - [direction, cardinalDirection]
      - [endObject, endObjectRef]
      - [startObject, startObjectRef]
      - [equipmentRoomRef, housingRef]
      - [fromPPCTrack, fromPPCTrackRef]
      - [toPPCTrack, toPPCTrackRef]
      - [fromSignal, fromSignalRef]
      - [toSignal, toSignalRef]
      - [hasDriveBySightOption, hasDriveOnSightOption]
      - [hasNormalControlOption, hasNormalOption]
      - [IDRefList, ProcessContractAreaRefs, GeoSubcodeAreaRefs]
      - [LevelCrossingWarningSystemRefs, WarningSystemRefs, WarningInstallationRefs]
      - [lubricationSystemCabinet, lubricationSystemCabinetRef]
      - [position, switchPosition, OrderedSwitchPosition]
      - [RedSignalFlankProtection, RedSignalFlankProtectionRefs]
      - [SectionOccupationDetection, SectionOccupationDetectionRefs]
      - [signalingRouteRef, functionalRouteRef]
      - [signalRef, protectedObjectRef]
      - [signalType, departureSignalType]
      - [speedLimit, staffResponsibleSpeedLimit]
      - [switchDesignDocumentId, genericDesignDocumentId]
      - [switchHeatingCabinetRef, switchPointHeatingCabinetRef]
      - [switchMechanismType, operatingType, fixType]
      - [switchRef, fencedObjectRef]
      - [trainDetectionSection, trainDetectionSectionRef]
      - [trainType, transportType]
      - [TtiNotificationSignalingRoute, TtiNotificationFunctionalRoute]
      - [tunerunitRef, tuningUnitRef, TuningUnitRefs]
      - [type, civilConstructionType]
      - [baliseGroup8mRef, BaliseGroup8mRefs]
      - [UsefulLength, UsefullLength]
      # In extensions. A name with a dot is an element that a version put at another depth.
      - [BaliseListRefs, BaliseList]
      - [DangerPoint, EndOfAuthority.DangerPoint]
      - [ErtmsWarningInstallation, ErtmsWarningSystem]
      - [geoPosKilometerValue, GeoPosMessage.geoPosKilometerValue]
      - [KmRibbonLocation, Location.KmRibbonLocation]
      - [Overlap, EndOfAuthority.Overlap]
      - [PowerSupplyIsolator, PowerSupplyDivision]
      - [PpcControlledBridge, PpcAuthority.PpcControlledBridge]
      - [SpeedRestrictedArea, SpeedRestrictedArea.TrackFragment]
      - [StoppingArea, StoppingArea.TrackFragment]
      - [StopZone, StopZone.TrackFragment]
      - [TemporaryShuntingRouteTimer, StandstillDetection]
      - [TrainCategorySpeed, DangerPointTrainCategorySpeed, OverlapTrainCategorySpeed]
      - [WorkzoneRefs, PpcAuthority.WorkzoneRefs]
    references:
      - - DemarcationObject.objectRef
        - AFJointRefs
        - AxleCounterDetectionPointRefs
        - BoundarySignRefs
        - DemarcationRefs
        - InsulatedJointRefs
        - beginDemarcatorRef
        - endDemarcatorRef
        - demarcatorOneSideRef
        - demarcatorOtherSideRef
      - [FoulingJunction.foulingJunctionRef, FoulingJunctionRefs, foulingSwitchRefs]
    values:
      - [ProvisionalDesign, PreliminaryDesign]
      - [EndTrainVacancyDetection, EndTrackVacancyDetection]
      - [IOHighPower, IOHigh]
      - [IOLowPower, IOLow]
