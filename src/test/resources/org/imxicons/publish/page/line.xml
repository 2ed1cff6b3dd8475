<!-- 200 m of track to the east, with two joints, a signal, a section between the joints, one that lacks a limit, and a balise with a telegram. -->
<ImSpoor xmlns="http://www.prorail.nl/IMSpoor" xmlns:gml="http://www.opengis.net/gml" imxVersion="5.0.0">
  <Situation>
    <MicroLink implementationObjectRef="c"><FromMicroNode nodeRef="w"/><ToMicroNode nodeRef="e"/></MicroLink>
    <RailConnection puic="c" name="Main" trackRef="t"/>
    <Track puic="t">
      <Location><GeographicLocation><gml:LineString><gml:coordinates>155000,463000 155200,463000</gml:coordinates></gml:LineString></GeographicLocation></Location>
    </Track>
    <BufferStop puic="w" name="West">
      <Location><GeographicLocation><gml:Point><gml:coordinates>155000,463000</gml:coordinates></gml:Point></GeographicLocation></Location>
    </BufferStop>
    <BufferStop puic="e" name="East">
      <Location><GeographicLocation><gml:Point><gml:coordinates>155200,463000</gml:coordinates></gml:Point></GeographicLocation></Location>
    </BufferStop>
    <InsulatedJoint puic="j1" name="J1">
      <Location><GeographicLocation><gml:Point><gml:coordinates>155060,463000</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="c" direction="Downstream"/>
    </InsulatedJoint>
    <InsulatedJoint puic="j2" name="J2">
      <Location><GeographicLocation><gml:Point><gml:coordinates>155140,463000</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="c" direction="Downstream"/>
    </InsulatedJoint>
    <Signal puic="s" name="12" signalType="Controlled" signalPosition="High">
      <Location><GeographicLocation><gml:Point><gml:coordinates>155030,462997</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="c" direction="Downstream"/>
    </Signal>
    <Balise puic="b" name="B1">
      <Location><GeographicLocation><gml:Point><gml:coordinates>155170,463000</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="c" direction="Downstream"/>
    </Balise>
    <TrackCircuit puic="section" name="1T"><InsulatedJointRefs>j1 J2</InsulatedJointRefs></TrackCircuit>
    <TrackCircuit puic="lost" name="2T"><InsulatedJointRefs>j2</InsulatedJointRefs></TrackCircuit>
    <Telegram puic="telegram" name="Stop" baliseRef="b" content="FF00"/>
  </Situation>
</ImSpoor>
