<!-- Kinds of line and area that only the definitions beside this file know, round 155100,463000. -->
<ImSpoor xmlns="http://www.prorail.nl/IMSpoor" xmlns:gml="http://www.opengis.net/gml" imxVersion="5.0.0">
  <Situation>
    <BoxHedge puic="hedge" name="Beech">
      <Location><GeographicLocation>
        <gml:LineString><gml:coordinates>155050,463050 155150,463050</gml:coordinates></gml:LineString>
      </GeographicLocation></Location>
    </BoxHedge>
    <Trail puic="trail" name="Lane">
      <Location><GeographicLocation>
        <gml:LineString><gml:coordinates>155050,463030 155150,463030</gml:coordinates></gml:LineString>
      </GeographicLocation></Location>
    </Trail>
    <Tape puic="tape">
      <Location><GeographicLocation>
        <gml:LineString><gml:coordinates>155020,462950 155120,462950 155180,462950</gml:coordinates></gml:LineString>
      </GeographicLocation></Location>
      <Measures>0.95 1.05 1.11</Measures>
    </Tape>
    <Pond puic="pond">
      <Location><GeographicLocation><gml:Polygon>
        <gml:outerBoundaryIs><gml:LinearRing><gml:coordinates>155060,462980 155060,463020 155140,463020 155140,462980 155060,462980</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs>
        <gml:innerBoundaryIs><gml:LinearRing><gml:coordinates>155090,462990 155090,463010 155110,463010 155110,462990 155090,462990</gml:coordinates></gml:LinearRing></gml:innerBoundaryIs>
      </gml:Polygon></GeographicLocation></Location>
    </Pond>
    <TrackCircuit puic="section" name="1T"/>
  </Situation>
</ImSpoor>
