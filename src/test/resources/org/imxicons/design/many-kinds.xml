<!-- A made-up passing loop with many kinds of object, and no flaws. -->
<ImSpoor xmlns="http://www.prorail.nl/IMSpoor" xmlns:gml="http://www.opengis.net/gml" imxVersion="12.0.0">
  <Situation>
    <TerraIncognita puic="w" name="W">
      <Location><GeographicLocation><gml:Point><gml:coordinates>150000,450000</gml:coordinates></gml:Point></GeographicLocation></Location>
    </TerraIncognita>
    <BufferStop puic="e" name="E">
      <Location><GeographicLocation><gml:Point><gml:coordinates>151000,450000</gml:coordinates></gml:Point></GeographicLocation></Location>
    </BufferStop>
    <SingleSwitch puic="s1" name="S1">
      <Location><GeographicLocation><gml:Point><gml:coordinates>150200,450000</gml:coordinates></gml:Point></GeographicLocation></Location>
      <SwitchMechanism puic="m1" name="M1">
        <Location><GeographicLocation><gml:Point><gml:coordinates>150202,449998</gml:coordinates></gml:Point></GeographicLocation></Location>
      </SwitchMechanism>
      <Passage puic="s1v" name="S1V">
        <Location><GeographicLocation><gml:LineString><gml:coordinates>150198,450000 150200,450000</gml:coordinates></gml:LineString></GeographicLocation></Location>
      </Passage>
      <Passage puic="s1l" name="S1L">
        <Location><GeographicLocation><gml:LineString><gml:coordinates>150200,450000 150230,450010</gml:coordinates></gml:LineString></GeographicLocation></Location>
      </Passage>
      <Passage puic="s1r" name="S1R">
        <Location><GeographicLocation><gml:LineString><gml:coordinates>150230,450000 150200,450000</gml:coordinates></gml:LineString></GeographicLocation></Location>
      </Passage>
      <DivergingPassageRefs>s1l</DivergingPassageRefs>
    </SingleSwitch>
    <SingleSwitch puic="s2" name="S2">
      <Location><GeographicLocation><gml:Point><gml:coordinates>150800,450000</gml:coordinates></gml:Point></GeographicLocation></Location>
      <SwitchMechanism puic="m2" name="M2">
        <Location><GeographicLocation><gml:Point><gml:coordinates>150798,449998</gml:coordinates></gml:Point></GeographicLocation></Location>
      </SwitchMechanism>
      <Passage puic="s2v" name="S2V">
        <Location><GeographicLocation><gml:LineString><gml:coordinates>150802,450000 150800,450000</gml:coordinates></gml:LineString></GeographicLocation></Location>
      </Passage>
      <Passage puic="s2r" name="S2R">
        <Location><GeographicLocation><gml:LineString><gml:coordinates>150800,450000 150770,450010</gml:coordinates></gml:LineString></GeographicLocation></Location>
      </Passage>
      <Passage puic="s2l" name="S2L">
        <Location><GeographicLocation><gml:LineString><gml:coordinates>150800,450000 150770,450000</gml:coordinates></gml:LineString></GeographicLocation></Location>
      </Passage>
      <DivergingPassageRefs>s2r</DivergingPassageRefs>
    </SingleSwitch>
    <Track puic="tw" name="TW">
      <Location><GeographicLocation><gml:LineString><gml:coordinates>150000,450000 150100,450000 150198,450000</gml:coordinates></gml:LineString></GeographicLocation></Location>
    </Track>
    <Track puic="tm" name="TM">
      <Location><GeographicLocation><gml:LineString><gml:coordinates>150770,450000 150500,450000 150230,450000</gml:coordinates></gml:LineString></GeographicLocation></Location>
    </Track>
    <Track puic="tl" name="TL">
      <Location><GeographicLocation><gml:LineString><gml:coordinates>150230,450010 150770,450010</gml:coordinates></gml:LineString></GeographicLocation></Location>
    </Track>
    <Track puic="te" name="TE">
      <Location><GeographicLocation><gml:LineString><gml:coordinates>150802,450000 151000,450000</gml:coordinates></gml:LineString></GeographicLocation></Location>
    </Track>
    <RailConnection puic="west" name="WEST" trackRef="tw">
      <PassageRefs>s1v</PassageRefs>
    </RailConnection>
    <MicroLink implementationObjectRef="west"><FromMicroNode nodeRef="w" portIndex="0"/><ToMicroNode nodeRef="s1" portIndex="0"/></MicroLink>
    <RailConnection puic="main" name="MAIN" trackRef="tm">
      <PassageRefs>s2l s1r</PassageRefs>
    </RailConnection>
    <MicroLink implementationObjectRef="main"><FromMicroNode nodeRef="s1" portIndex="1"/><ToMicroNode nodeRef="s2" portIndex="1"/></MicroLink>
    <RailConnection puic="loop" name="LOOP" trackRef="tl">
      <PassageRefs>s1l s2r</PassageRefs>
    </RailConnection>
    <MicroLink implementationObjectRef="loop"><FromMicroNode nodeRef="s2" portIndex="2"/><ToMicroNode nodeRef="s1" portIndex="2"/></MicroLink>
    <RailConnection puic="east" name="EAST" trackRef="te">
      <PassageRefs>s2v</PassageRefs>
    </RailConnection>
    <MicroLink implementationObjectRef="east"><FromMicroNode nodeRef="s2" portIndex="0"/><ToMicroNode nodeRef="e" portIndex="0"/></MicroLink>
    <MicroNode junctionRef="s1"><Jumpers>
      <Jumper fromIndex="0" toIndex="1" isTwoWay="True" isTraversible="True"/>
      <Jumper fromIndex="0" toIndex="2" isTwoWay="True" isTraversible="True"/>
    </Jumpers></MicroNode>
    <MicroNode junctionRef="s2"><Jumpers>
      <Jumper fromIndex="0" toIndex="1" isTwoWay="True" isTraversible="True"/>
      <Jumper fromIndex="0" toIndex="2" isTwoWay="True" isTraversible="True"/>
    </Jumpers></MicroNode>
    <InsulatedJoint puic="jw" name="JW">
      <Location><GeographicLocation><gml:Point><gml:coordinates>150100,450000</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="west" direction="None" atMeasure="100"/>
    </InsulatedJoint>
    <InsulatedJoint puic="jm" name="JM">
      <Location><GeographicLocation><gml:Point><gml:coordinates>150500,450000</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="main" direction="None" atMeasure="300"/>
    </InsulatedJoint>
    <InsulatedJoint puic="jl" name="JL">
      <Location><GeographicLocation><gml:Point><gml:coordinates>150500,450010</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="loop" direction="None" atMeasure="302"/>
    </InsulatedJoint>
    <AxleCounterDetectionPoint puic="je" name="JE">
      <Location><GeographicLocation><gml:Point><gml:coordinates>150900,449999</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="east" direction="None" atMeasure="100"/>
    </AxleCounterDetectionPoint>
    <Signal puic="a" name="A" signalType="Controlled" signalPosition="High">
      <Location><GeographicLocation azimuth="90"><gml:Point><gml:coordinates>150050,449997</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="west" direction="Downstream" atMeasure="50"/>
      <IlluminatedSign puic="lamp" name="LAMP" illuminatedSignType="MatrixSign">
        <Location><GeographicLocation><gml:Point><gml:coordinates>150050,449997</gml:coordinates></gml:Point></GeographicLocation></Location>
      </IlluminatedSign>
      <ReflectorPost puic="post" name="POST" reflectorType="Diagonal">
        <Location><GeographicLocation><gml:Point><gml:coordinates>150020,449997</gml:coordinates></gml:Point></GeographicLocation></Location>
      </ReflectorPost>
    </Signal>
    <Signal puic="b" name="B" signalType="Controlled" signalPosition="High" gantryRef="gantry">
      <Location><GeographicLocation><gml:Point><gml:coordinates>150950,449997</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="east" direction="Downstream" atMeasure="150"/>
    </Signal>
    <SpeedSign puic="speed" name="SPEED" speedSignType="MaximumSpeed" speed="40">
      <Location><GeographicLocation azimuth="270"><gml:Point><gml:coordinates>150300,450003</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="main" direction="Upstream" atMeasure="100"/>
    </SpeedSign>
    <LevelCrossing puic="road" name="ROAD">
      <Location><GeographicLocation><gml:Point><gml:coordinates>150140,450000</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="west" direction="None" atMeasure="140"/>
    </LevelCrossing>
    <Gantry puic="gantry" name="GANTRY">
      <Location><GeographicLocation><gml:LineString><gml:coordinates>150950,449995 150950,450005</gml:coordinates></gml:LineString></GeographicLocation></Location>
    </Gantry>
    <PlatformWall puic="wall" name="WALL">
      <Location><GeographicLocation><gml:LineString><gml:coordinates>150400,450002 150600,450002</gml:coordinates></gml:LineString></GeographicLocation></Location>
    </PlatformWall>
    <KilometerRibbon puic="ribbon" name="RIBBON">
      <Location><GeographicLocation><gml:LineString><gml:coordinates>150000,449980 150500,449980 151000,449980</gml:coordinates></gml:LineString></GeographicLocation></Location>
      <Measures>12 12.5 13</Measures>
    </KilometerRibbon>
    <KmRibbonLocation objectRef="a" kmRibbonRef="ribbon" value="12050"/>
    <Bridge puic="bridge" name="BRIDGE">
      <Location><GeographicLocation><gml:Polygon><gml:outerBoundaryIs><gml:LinearRing><gml:coordinates>150840,449994 150860,449994 150860,450006 150840,450006 150840,449994</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs></gml:Polygon></GeographicLocation></Location>
    </Bridge>
    <TrackCircuit puic="circuit" name="CIRCUIT">
      <InsulatedJointRefs>jw jm jl</InsulatedJointRefs>
    </TrackCircuit>
    <AxleCounterSection puic="stub" name="STUB">
      <DemarcationObject objectRef="je" direction="Downstream"/>
    </AxleCounterSection>
    <PpcTrack puic="numbered" name="NUMBERED" demarcatorOneSideRef="jw" demarcatorOtherSideRef="jm"/>
    <Workzone puic="zone" name="ZONE">
      <SectionRefs>circuit stub</SectionRefs>
    </Workzone>
    <TemporaryShuntingArea puic="shunting" name="SHUNTING">
      <TrackFragments><TrackFragment railConnectionRef="main" fromMeasure="50" toMeasure="250.5"/></TrackFragments>
    </TemporaryShuntingArea>
    <InterlockingArea puic="area" name="AREA">
      <DemarcationMarkers>
        <DemarcationMarker railConnectionRef="west" direction="Downstream" atMeasure="10"/>
        <DemarcationMarker railConnectionRef="east" direction="Upstream" atMeasure="190"/>
      </DemarcationMarkers>
    </InterlockingArea>
    <FunctionalRoute puic="route" name="ROUTE" startObjectRef="a" endObjectRef="b">
      <OrderedSwitchPosition switchMechanismRef="m1" switchPosition="Left"/>
      <OrderedSwitchPosition switchMechanismRef="m2" switchPosition="Right"/>
    </FunctionalRoute>
    <CompositeRoute puic="use" name="USE"><OrderedFunctionalRoute functionalRouteRef="route"/></CompositeRoute>
    <SignalAspectRelationAtbEg puic="relation" name="RELATION"/>
  </Situation>
</ImSpoor>
