<?xml version="1.0" encoding="UTF-8"?>
<!-- A track that runs east, whose signals' azimuths point away from it instead of along it. -->
<ImSpoor xmlns="http://www.prorail.nl/IMSpoor" xmlns:gml="http://www.opengis.net/gml" imxVersion="5.0.0">
  <Situation>
    <BufferStop puic="west">
      <Location><GeographicLocation><gml:Point><gml:coordinates>155000,463000</gml:coordinates></gml:Point></GeographicLocation></Location>
    </BufferStop>
    <BufferStop puic="east">
      <Location><GeographicLocation><gml:Point><gml:coordinates>155400,463000</gml:coordinates></gml:Point></GeographicLocation></Location>
    </BufferStop>
    <Track puic="track">
      <Location><GeographicLocation><gml:LineString><gml:coordinates>155000,463000 155400,463000</gml:coordinates></gml:LineString></GeographicLocation></Location>
    </Track>
    <RailConnection puic="line" trackRef="track"/>
    <MicroLink implementationObjectRef="line">
      <FromMicroNode nodeRef="west"/>
      <ToMicroNode nodeRef="east"/>
    </MicroLink>
    <Signal puic="s1" name="1" signalType="Controlled" signalPosition="High">
      <Location><GeographicLocation azimuth="180"><gml:Point><gml:coordinates>155050,462997</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="line" direction="Downstream" atMeasure="50"/>
    </Signal>
    <Signal puic="s2" name="2" signalType="Controlled" signalPosition="High">
      <Location><GeographicLocation azimuth="0"><gml:Point><gml:coordinates>155100,463003</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="line" direction="Upstream" atMeasure="100"/>
    </Signal>
    <Signal puic="s3" name="3" signalType="Controlled" signalPosition="High">
      <Location><GeographicLocation azimuth="180"><gml:Point><gml:coordinates>155150,462997</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="line" direction="Downstream" atMeasure="150"/>
    </Signal>
    <Signal puic="s4" name="4" signalType="Controlled" signalPosition="High">
      <Location><GeographicLocation azimuth="0"><gml:Point><gml:coordinates>155200,463003</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="line" direction="Upstream" atMeasure="200"/>
    </Signal>
    <Signal puic="s5" name="5" signalType="Controlled" signalPosition="High">
      <Location><GeographicLocation azimuth="0"><gml:Point><gml:coordinates>155250,463003</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="line" direction="Downstream" atMeasure="250"/>
    </Signal>
    <Signal puic="s6" name="6" signalType="Controlled" signalPosition="High">
      <Location><GeographicLocation azimuth="180"><gml:Point><gml:coordinates>155300,462997</gml:coordinates></gml:Point></GeographicLocation></Location>
      <RailConnectionInfo railConnectionRef="line" direction="Upstream" atMeasure="300"/>
    </Signal>
  </Situation>
</ImSpoor>
