<?xml version="1.0" encoding="UTF-8"?>
<!-- A small project at the made-up station of station.xml. Signal 106 and an insulated joint move, a high
     signal replaces dwarf signal 104, one speed goes up, and trains of six coaches get a sign instead of those of two. -->
<ImSpoor xmlns="http://www.prorail.nl/IMSpoor" xmlns:gml="http://www.opengis.net/gml" imxVersion="5.0.0">
  <Project puic="3f8a6c14-92be-4d07-b5e1-0c4d7a28e963" name="Longer trains">
    <InitialSituation referenceDate="2026-01-01T00:00:00Z">
      <RailInfrastructure>
        <RailTopology>
          <MicroNodes>
            <MicroNode junctionRef="08c95755-cfc5-4df8-ab99-24e9f8b41d16"/>
            <MicroNode junctionRef="2b3113ab-609a-4f81-8c52-8f22ca250134"/>
            <MicroNode junctionRef="12bfb8ed-9a03-48bc-a4c1-436bf40bb3ad"/>
            <MicroNode junctionRef="05ba54b3-c377-4cd6-b2a8-ca23a0fbab20">
              <Jumpers>
                <Jumper fromIndex="0" toIndex="1" isTwoWay="True" isTraversible="True">
                  <PassageRefs>cf196407-be77-4d58-9138-c534e08ae000 b690d286-6c0f-46d5-8ef8-8858b94cda0b</PassageRefs>
                </Jumper>
                <Jumper fromIndex="0" toIndex="2" isTwoWay="True" isTraversible="True">
                  <PassageRefs>cf196407-be77-4d58-9138-c534e08ae000 7619a1a0-d1ac-40f5-8077-d94efd00e0ff</PassageRefs>
                </Jumper>
              </Jumpers>
            </MicroNode>
            <MicroNode junctionRef="b3bd9ec3-993a-4234-8992-b4198c1bf3df">
              <Jumpers>
                <Jumper fromIndex="0" toIndex="1" isTwoWay="True" isTraversible="True">
                  <PassageRefs>49169fb6-669e-4968-9b7e-53be2d2d3f7c d5ccb573-cc49-433e-afee-4853eba298ff</PassageRefs>
                </Jumper>
                <Jumper fromIndex="0" toIndex="2" isTwoWay="True" isTraversible="True">
                  <PassageRefs>49169fb6-669e-4968-9b7e-53be2d2d3f7c 6199f422-4ab1-4539-a2e6-3c089aec1aab</PassageRefs>
                </Jumper>
              </Jumpers>
            </MicroNode>
            <MicroNode junctionRef="b6134248-4d8e-4008-bce4-92d7cf93d65d">
              <Jumpers>
                <Jumper fromIndex="0" toIndex="1" isTwoWay="True" isTraversible="True">
                  <PassageRefs>2b08dc7d-f6a4-4c84-adcd-2302ef9adf4b cd7e4126-2288-4f6c-99ac-98154fdfe7e5</PassageRefs>
                </Jumper>
                <Jumper fromIndex="0" toIndex="2" isTwoWay="True" isTraversible="True">
                  <PassageRefs>2b08dc7d-f6a4-4c84-adcd-2302ef9adf4b df3bfa2f-90be-4c79-bbae-42618a4be440</PassageRefs>
                </Jumper>
              </Jumpers>
            </MicroNode>
          </MicroNodes>
          <MicroLinks>
            <MicroLink implementationObjectRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6">
              <FromMicroNode nodeRef="08c95755-cfc5-4df8-ab99-24e9f8b41d16" portIndex="0"/>
              <ToMicroNode nodeRef="05ba54b3-c377-4cd6-b2a8-ca23a0fbab20" portIndex="0"/>
            </MicroLink>
            <MicroLink implementationObjectRef="4b395286-6374-40f3-bbfd-4a8157a56592">
              <FromMicroNode nodeRef="05ba54b3-c377-4cd6-b2a8-ca23a0fbab20" portIndex="2"/>
              <ToMicroNode nodeRef="b3bd9ec3-993a-4234-8992-b4198c1bf3df" portIndex="0"/>
            </MicroLink>
            <MicroLink implementationObjectRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc">
              <FromMicroNode nodeRef="b3bd9ec3-993a-4234-8992-b4198c1bf3df" portIndex="1"/>
              <ToMicroNode nodeRef="b6134248-4d8e-4008-bce4-92d7cf93d65d" portIndex="1"/>
            </MicroLink>
            <MicroLink implementationObjectRef="021a31b8-f2b3-4058-a8e9-89150bca132b">
              <FromMicroNode nodeRef="05ba54b3-c377-4cd6-b2a8-ca23a0fbab20" portIndex="1"/>
              <ToMicroNode nodeRef="b6134248-4d8e-4008-bce4-92d7cf93d65d" portIndex="2"/>
            </MicroLink>
            <MicroLink implementationObjectRef="405f3850-c6ed-46e8-bd64-de2f5b9afceb">
              <FromMicroNode nodeRef="b3bd9ec3-993a-4234-8992-b4198c1bf3df" portIndex="2"/>
              <ToMicroNode nodeRef="12bfb8ed-9a03-48bc-a4c1-436bf40bb3ad" portIndex="0"/>
            </MicroLink>
            <MicroLink implementationObjectRef="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90">
              <FromMicroNode nodeRef="b6134248-4d8e-4008-bce4-92d7cf93d65d" portIndex="0"/>
              <ToMicroNode nodeRef="2b3113ab-609a-4f81-8c52-8f22ca250134" portIndex="0"/>
            </MicroLink>
          </MicroLinks>
        </RailTopology>
        <RailImplementation>
          <Junctions>
            <TerraIncognita puic="08c95755-cfc5-4df8-ab99-24e9f8b41d16" name="West">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168200.00,497300.00</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
            </TerraIncognita>
            <SingleSwitch puic="05ba54b3-c377-4cd6-b2a8-ca23a0fbab20" name="1" angleRatio="1:9" isReadRedundantly="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168284.17,497311.83</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <MathematicalPoint dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168296.06,497313.50</gml:coordinates></gml:Point>
              </MathematicalPoint>
              <Passage puic="cf196407-be77-4d58-9138-c534e08ae000" name="V" sideTag="V" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168284.17,497311.83 168282.19,497311.55</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="b690d286-6c0f-46d5-8ef8-8858b94cda0b" name="L" sideTag="L" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168284.17,497311.83 168292.07,497313.09 168299.93,497314.64 168307.75,497316.49 168313.60,497317.99</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="7619a1a0-d1ac-40f5-8077-d94efd00e0ff" name="R" sideTag="R" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168284.17,497311.83 168313.88,497316.00</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <DivergingPassageRefs>b690d286-6c0f-46d5-8ef8-8858b94cda0b</DivergingPassageRefs>
            </SingleSwitch>
            <SingleSwitch puic="b3bd9ec3-993a-4234-8992-b4198c1bf3df" name="3" angleRatio="1:9" isReadRedundantly="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168338.64,497319.48</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <MathematicalPoint dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168350.52,497321.15</gml:coordinates></gml:Point>
              </MathematicalPoint>
              <Passage puic="49169fb6-669e-4968-9b7e-53be2d2d3f7c" name="V" sideTag="V" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168338.64,497319.48 168336.66,497319.21</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="d5ccb573-cc49-433e-afee-4853eba298ff" name="L" sideTag="L" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168338.64,497319.48 168368.35,497323.66</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="6199f422-4ab1-4539-a2e6-3c089aec1aab" name="R" sideTag="R" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168338.64,497319.48 168346.58,497320.45 168354.56,497321.12 168362.59,497321.50 168368.62,497321.68</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <DivergingPassageRefs>6199f422-4ab1-4539-a2e6-3c089aec1aab</DivergingPassageRefs>
            </SingleSwitch>
            <SingleSwitch puic="b6134248-4d8e-4008-bce4-92d7cf93d65d" name="5" angleRatio="1:9" isReadRedundantly="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168591.16,497354.97</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <MathematicalPoint dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168579.27,497353.30</gml:coordinates></gml:Point>
              </MathematicalPoint>
              <Passage puic="2b08dc7d-f6a4-4c84-adcd-2302ef9adf4b" name="V" sideTag="V" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168591.16,497354.97 168593.14,497355.25</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="cd7e4126-2288-4f6c-99ac-98154fdfe7e5" name="L" sideTag="L" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168591.16,497354.97 168561.45,497350.80</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="df3bfa2f-90be-4c79-bbae-42618a4be440" name="R" sideTag="R" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168591.16,497354.97 168583.21,497354.01 168575.23,497353.33 168567.20,497352.95 168561.17,497352.78</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <DivergingPassageRefs>df3bfa2f-90be-4c79-bbae-42618a4be440</DivergingPassageRefs>
            </SingleSwitch>
            <BufferStop puic="12bfb8ed-9a03-48bc-a4c1-436bf40bb3ad" name="SJ3">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168518.56,497332.65</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
            </BufferStop>
            <TerraIncognita puic="2b3113ab-609a-4f81-8c52-8f22ca250134" name="Oost">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168695.13,497369.59</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
            </TerraIncognita>
          </Junctions>
          <Tracks>
            <Track puic="07402f8d-cdfc-49b2-ac08-775f2d1e8030" name="West">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168200.00,497300.00 168282.19,497311.55</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
            <Track puic="12e1aab3-ea32-48be-9f5f-961fd4e2b712" name="1a">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168313.88,497316.00 168336.66,497319.21</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
            <Track puic="b37d308e-465a-4e44-9a84-304333123c45" name="1">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168368.35,497323.66 168561.45,497350.80</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
            <Track puic="2aeac052-b6c3-4c16-9b8a-7a2533281620" name="2">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168313.60,497317.99 168372.09,497332.94 168377.95,497334.35 168383.83,497335.60 168389.74,497336.68 168395.67,497337.60 168476.87,497349.01 168482.83,497349.76 168488.80,497350.35 168494.80,497350.77 168500.83,497351.03 168561.17,497352.78</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
            <Track puic="988b0ea5-39a7-4827-bf22-65cf08b309b1" name="3">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168368.62,497321.68 168447.07,497323.95 168453.09,497324.21 168459.09,497324.63 168465.07,497325.22 168471.02,497325.97 168518.56,497332.65</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
            <Track puic="635693b3-b8da-493e-8322-869844b1e5f3" name="Oost">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168593.14,497355.25 168695.13,497369.59</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
          </Tracks>
          <RailConnections>
            <RailConnection puic="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" name="West" trackRef="07402f8d-cdfc-49b2-ac08-775f2d1e8030" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>cf196407-be77-4d58-9138-c534e08ae000</PassageRefs>
            </RailConnection>
            <RailConnection puic="4b395286-6374-40f3-bbfd-4a8157a56592" name="1a" trackRef="12e1aab3-ea32-48be-9f5f-961fd4e2b712" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>7619a1a0-d1ac-40f5-8077-d94efd00e0ff 49169fb6-669e-4968-9b7e-53be2d2d3f7c</PassageRefs>
            </RailConnection>
            <RailConnection puic="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" name="1" trackRef="b37d308e-465a-4e44-9a84-304333123c45" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>d5ccb573-cc49-433e-afee-4853eba298ff cd7e4126-2288-4f6c-99ac-98154fdfe7e5</PassageRefs>
            </RailConnection>
            <RailConnection puic="021a31b8-f2b3-4058-a8e9-89150bca132b" name="2" trackRef="2aeac052-b6c3-4c16-9b8a-7a2533281620" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>b690d286-6c0f-46d5-8ef8-8858b94cda0b df3bfa2f-90be-4c79-bbae-42618a4be440</PassageRefs>
            </RailConnection>
            <RailConnection puic="405f3850-c6ed-46e8-bd64-de2f5b9afceb" name="3" trackRef="988b0ea5-39a7-4827-bf22-65cf08b309b1" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>6199f422-4ab1-4539-a2e6-3c089aec1aab</PassageRefs>
            </RailConnection>
            <RailConnection puic="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90" name="Oost" trackRef="635693b3-b8da-493e-8322-869844b1e5f3" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>2b08dc7d-f6a4-4c84-adcd-2302ef9adf4b</PassageRefs>
            </RailConnection>
          </RailConnections>
        </RailImplementation>
        <TrackAssets>
          <Signals>
            <Signal puic="dbd76243-7179-4bb8-9e86-737019e4b2f4" name="102" signalType="Controlled" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="True" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168222.48,497298.11</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" direction="Downstream" atMeasure="22.0"/>
              <IlluminatedSign puic="d89ae2d3-e0bc-4761-9a9a-40a199132fee" name="102" illuminatedSignType="Speed" text="4" isIntegrated="True" isDimmable="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168222.48,497298.11</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </IlluminatedSign>
            </Signal>
            <Signal puic="df01c56a-b92e-49e0-8fdf-38f0b0aaf180" name="104" signalType="Controlled" signalPosition="Low" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168395.66,497330.53</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="Upstream" atMeasure="58.0"/>
            </Signal>
            <Signal puic="7f185923-7819-4666-8dd3-b7f835d35abd" name="106" signalType="Controlled" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="True" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="262">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168386.09,497341.09</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Upstream" atMeasure="105.7"/>
            </Signal>
            <Signal puic="15522391-af5c-4ab6-9ac3-b80851d34fcb" name="108" signalType="Controlled" signalPosition="Low" hasShuntingIndicator="True" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168445.62,497319.93</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="405f3850-c6ed-46e8-bd64-de2f5b9afceb" direction="Upstream" atMeasure="107.0"/>
            </Signal>
            <Signal puic="b97346ee-bf12-40e7-8d93-e50d2b6625a4" name="110" signalType="Controlled" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False" gantryRef="1536b137-acd1-4695-aef9-d557641b9386">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168489.58,497337.67</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="Downstream" atMeasure="152.0"/>
            </Signal>
            <Signal puic="ede63e05-3b05-40e6-a4a0-5b0df1556087" name="112" signalType="Controlled" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="True" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False" gantryRef="1536b137-acd1-4695-aef9-d557641b9386">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168487.39,497353.22</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Downstream" atMeasure="207.4"/>
            </Signal>
            <Signal puic="f0309bf4-ca65-4d5d-a315-e252c80b18ae" name="114" signalType="Controlled" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="2" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="262">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168620.17,497364.10</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90" direction="Upstream" atMeasure="30.0"/>
              <ReflectorPost puic="20f397bb-d15e-40e4-bd29-2a0818427a67" reflectorType="Diagonal">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168639.97,497366.88</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </ReflectorPost>
              <ReflectorPost puic="1a5c5eeb-ecda-484f-93a0-ca7e028ae162" reflectorType="Straight">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168659.78,497369.67</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </ReflectorPost>
              <ReflectorPost puic="8b34828f-25e5-487d-9514-ac54c68f5b48" reflectorType="Straight">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168679.58,497372.45</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </ReflectorPost>
            </Signal>
            <Signal puic="765de684-7487-4dcb-96b0-0e6c2ecc0d00" name="601" signalType="AutomaticPermissive" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168666.12,497360.46</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90" direction="Downstream" atMeasure="75.0"/>
            </Signal>
          </Signals>
          <DepartureSignals>
            <DepartureSignal puic="4f661ffa-6f0b-4d6b-a1e1-1bdcd260874f" name="VL110" signalRef="b97346ee-bf12-40e7-8d93-e50d2b6625a4" departureSignalType="DepartureSingle" signalPosition="High" isOutOfService="False" hasArrowMarker="False" isDimmable="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168452.81,497340.58</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="Downstream" atMeasure="116.0"/>
            </DepartureSignal>
            <DepartureSignal puic="e7961bbd-3817-4925-9301-843ec58802be" name="VL112" signalRef="ede63e05-3b05-40e6-a4a0-5b0df1556087" departureSignalType="DepartureDouble" signalPosition="High" isOutOfService="False" hasArrowMarker="False" isDimmable="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168463.30,497352.15</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Downstream" atMeasure="183.5"/>
            </DepartureSignal>
          </DepartureSignals>
          <Signs>
            <Sign puic="a08018cd-3658-4019-a599-15471e8ce874" signType="TrainLengthSingle" signValue="2" hasArrowMarker="False" hasLamp="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168413.79,497345.19</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Downstream" atMeasure="133.5"/>
            </Sign>
            <Sign puic="a3d029ae-80e7-4664-a54b-4e0b74f3ffa3" signType="TrainLengthSingle" signValue="4" hasArrowMarker="False" hasLamp="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168438.55,497348.67</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Downstream" atMeasure="158.5"/>
            </Sign>
            <Sign puic="d723c698-2425-40ce-83f2-ba4d76677f61" signType="LanternStop" hasArrowMarker="False" hasLamp="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168499.45,497324.92</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="405f3850-c6ed-46e8-bd64-de2f5b9afceb" direction="Downstream" atMeasure="160.6"/>
            </Sign>
            <Sign puic="e8d3194e-fa3f-4b4e-a31c-d3d9b64104db" signType="LevelCrossingAnnouncement" signValue="12.4" hasArrowMarker="False" hasLamp="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="262">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168540.22,497358.14</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Upstream" atMeasure="260.1"/>
            </Sign>
            <SpeedSign puic="45e23be9-ce63-4fd0-a734-910f243d9575" speedSignType="MaximumSpeed" speed="60" hasArrowMarker="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168317.55,497311.47</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="4b395286-6374-40f3-bbfd-4a8157a56592" direction="Downstream" atMeasure="33.0"/>
            </SpeedSign>
            <SpeedSign puic="f10aa615-77c1-4eb7-a3ef-1800d614affe" speedSignType="AccelerateToSpeed" speed="130" hasArrowMarker="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168547.29,497343.76</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="Downstream" atMeasure="210.0"/>
            </SpeedSign>
            <SpeedSign puic="ce8b4e82-b12c-4e7a-a4b7-ba0f7609ec50" speedSignType="DecelerateToSpeed" speed="40" hasArrowMarker="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168346.89,497332.65</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Upstream" atMeasure="66.0"/>
            </SpeedSign>
            <SpeedSign puic="d59db65f-2616-42f8-8da3-7ebaa5158001" speedSignType="MaximumSpeed" speed="100" hasArrowMarker="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="262">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168232.97,497309.68</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" direction="Upstream" atMeasure="34.0"/>
            </SpeedSign>
          </Signs>
          <LevelCrossings>
            <LevelCrossing puic="8532b58a-51ca-4224-8337-6cdd45c12f8f" name="12.4" levelCrossingType="AHOB" locationIndication="Polderweg" levelCrossingCharacter="PublicLevelCrossing" isConnectedToTrafficControlInstallation="False" isLowLoaderSensitive="False" levelCrossingBarrierType="HOB" isEmergencyAccess="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168257.44,497308.07</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" direction="None" atMeasure="58.0"/>
              <PoleInstallation puic="57dad40a-0708-4770-8aa6-ea576b35f49c" poleInstallationType="AHOB">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="352">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168265.19,497296.03</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </PoleInstallation>
              <PoleInstallation puic="aeced726-9ed4-46d0-98c8-766b6e323f31" poleInstallationType="AHOB">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="172">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168249.68,497320.11</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </PoleInstallation>
              <BarrierDrive puic="d94f54a8-af0e-41bd-b6b7-ae7ac6c1ca1f" poleInstallationRef="57dad40a-0708-4770-8aa6-ea576b35f49c">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="352">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168264.21,497302.97</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </BarrierDrive>
              <BarrierDrive puic="69896143-b29f-4d40-958b-82d3d3afd83f" poleInstallationRef="aeced726-9ed4-46d0-98c8-766b6e323f31">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="172">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168250.66,497313.18</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </BarrierDrive>
              <Crossbuck puic="d06dd94e-f1e6-4304-a5f0-7c9d57bc764e" crossbuckType="Single">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="352">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168253.30,497294.36</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </Crossbuck>
              <Crossbuck puic="3ad0353a-8b91-4d12-9e69-2ae677566e8c" crossbuckType="Single">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="172">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168261.57,497321.78</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </Crossbuck>
            </LevelCrossing>
          </LevelCrossings>
          <PlatformWalls>
            <PlatformWall puic="9fdac022-97d3-4ba9-93cd-53471ce34c36" name="1" length="78">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168399.80,497329.80 168477.04,497340.65</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="None" fromMeasure="62.0" toMeasure="140.0"/>
            </PlatformWall>
            <PlatformWall puic="9ec29f99-c814-4b44-9c01-15cb68091dc1" name="2" length="78">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168398.88,497336.33 168476.12,497347.19</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="None" fromMeasure="117.5" toMeasure="195.5"/>
            </PlatformWall>
          </PlatformWalls>
          <InsulatedJoints>
            <InsulatedJoint puic="3babd130-35f3-42a3-b3a6-cbc3dc378178" rail="Both">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168239.61,497305.57</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" direction="None" atMeasure="40.0"/>
            </InsulatedJoint>
            <InsulatedJoint puic="2ff01622-aa8b-4a9d-aaea-1839c7bf6d62" rail="LeftRail">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168365.27,497331.19</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="None" atMeasure="83.4"/>
            </InsulatedJoint>
            <InsulatedJoint puic="bf45f050-02ab-4c09-8247-48623892b1f2" rail="RightRail">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168410.86,497322.90</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="405f3850-c6ed-46e8-bd64-de2f5b9afceb" direction="None" atMeasure="72.3"/>
            </InsulatedJoint>
            <InsulatedJoint puic="fc224cf9-b383-4fbe-8874-86a2a4a9222e" rail="Both">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168518.87,497344.81</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="None" atMeasure="182.0"/>
            </InsulatedJoint>
            <InsulatedJoint puic="e39b682c-9eac-4a0e-936a-1829700cd50a" rail="Both">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168517.92,497351.53</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="None" atMeasure="237.7"/>
            </InsulatedJoint>
          </InsulatedJoints>
          <AxleCounterDetectionPoints>
            <AxleCounterDetectionPoint puic="037a385c-1d34-4c17-8397-604bd3224693" name="A1">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168211.88,497301.67</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" direction="None" atMeasure="12.0"/>
            </AxleCounterDetectionPoint>
            <AxleCounterDetectionPoint puic="84c721ac-dd17-436a-ae9d-5f8ee2497b3f" name="A2">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168607.99,497357.34</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90" direction="None" atMeasure="17.0"/>
            </AxleCounterDetectionPoint>
            <AxleCounterDetectionPoint puic="36b5c54d-bd4a-427d-be49-22bbf3f4ef36" name="A3">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168685.23,497368.19</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90" direction="None" atMeasure="95.0"/>
            </AxleCounterDetectionPoint>
          </AxleCounterDetectionPoints>
        </TrackAssets>
      </RailInfrastructure>
      <Furniture>
        <Gantries>
          <Gantry puic="1536b137-acd1-4695-aef9-d557641b9386" name="P1" hasBridge="False">
            <Location><GeographicLocation dataAcquisitionMethod="Design">
              <gml:LineString srsName="EPSG:28992"><gml:coordinates>168490.13,497333.71 168486.79,497357.47</gml:coordinates></gml:LineString>
            </GeographicLocation></Location>
            <Girder puic="8dea8bf4-ee93-4fbd-9db4-092f8a0a1d0f">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168490.13,497333.71 168486.79,497357.47</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Girder>
            <Pole puic="13b30646-98f0-4bac-b045-8adb69c60335">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168490.13,497333.71</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
            </Pole>
            <Pole puic="c6cec2f6-bb21-425a-b918-2b4eaee96ed0">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168486.79,497357.47</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
            </Pole>
          </Gantry>
        </Gantries>
      </Furniture>
    </InitialSituation>
    <NewSituation referenceDate="2027-01-01T00:00:00Z">
      <RailInfrastructure>
        <RailTopology>
          <MicroNodes>
            <MicroNode junctionRef="08c95755-cfc5-4df8-ab99-24e9f8b41d16"/>
            <MicroNode junctionRef="2b3113ab-609a-4f81-8c52-8f22ca250134"/>
            <MicroNode junctionRef="12bfb8ed-9a03-48bc-a4c1-436bf40bb3ad"/>
            <MicroNode junctionRef="05ba54b3-c377-4cd6-b2a8-ca23a0fbab20">
              <Jumpers>
                <Jumper fromIndex="0" toIndex="1" isTwoWay="True" isTraversible="True">
                  <PassageRefs>cf196407-be77-4d58-9138-c534e08ae000 b690d286-6c0f-46d5-8ef8-8858b94cda0b</PassageRefs>
                </Jumper>
                <Jumper fromIndex="0" toIndex="2" isTwoWay="True" isTraversible="True">
                  <PassageRefs>cf196407-be77-4d58-9138-c534e08ae000 7619a1a0-d1ac-40f5-8077-d94efd00e0ff</PassageRefs>
                </Jumper>
              </Jumpers>
            </MicroNode>
            <MicroNode junctionRef="b3bd9ec3-993a-4234-8992-b4198c1bf3df">
              <Jumpers>
                <Jumper fromIndex="0" toIndex="1" isTwoWay="True" isTraversible="True">
                  <PassageRefs>49169fb6-669e-4968-9b7e-53be2d2d3f7c d5ccb573-cc49-433e-afee-4853eba298ff</PassageRefs>
                </Jumper>
                <Jumper fromIndex="0" toIndex="2" isTwoWay="True" isTraversible="True">
                  <PassageRefs>49169fb6-669e-4968-9b7e-53be2d2d3f7c 6199f422-4ab1-4539-a2e6-3c089aec1aab</PassageRefs>
                </Jumper>
              </Jumpers>
            </MicroNode>
            <MicroNode junctionRef="b6134248-4d8e-4008-bce4-92d7cf93d65d">
              <Jumpers>
                <Jumper fromIndex="0" toIndex="1" isTwoWay="True" isTraversible="True">
                  <PassageRefs>2b08dc7d-f6a4-4c84-adcd-2302ef9adf4b cd7e4126-2288-4f6c-99ac-98154fdfe7e5</PassageRefs>
                </Jumper>
                <Jumper fromIndex="0" toIndex="2" isTwoWay="True" isTraversible="True">
                  <PassageRefs>2b08dc7d-f6a4-4c84-adcd-2302ef9adf4b df3bfa2f-90be-4c79-bbae-42618a4be440</PassageRefs>
                </Jumper>
              </Jumpers>
            </MicroNode>
          </MicroNodes>
          <MicroLinks>
            <MicroLink implementationObjectRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6">
              <FromMicroNode nodeRef="08c95755-cfc5-4df8-ab99-24e9f8b41d16" portIndex="0"/>
              <ToMicroNode nodeRef="05ba54b3-c377-4cd6-b2a8-ca23a0fbab20" portIndex="0"/>
            </MicroLink>
            <MicroLink implementationObjectRef="4b395286-6374-40f3-bbfd-4a8157a56592">
              <FromMicroNode nodeRef="05ba54b3-c377-4cd6-b2a8-ca23a0fbab20" portIndex="2"/>
              <ToMicroNode nodeRef="b3bd9ec3-993a-4234-8992-b4198c1bf3df" portIndex="0"/>
            </MicroLink>
            <MicroLink implementationObjectRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc">
              <FromMicroNode nodeRef="b3bd9ec3-993a-4234-8992-b4198c1bf3df" portIndex="1"/>
              <ToMicroNode nodeRef="b6134248-4d8e-4008-bce4-92d7cf93d65d" portIndex="1"/>
            </MicroLink>
            <MicroLink implementationObjectRef="021a31b8-f2b3-4058-a8e9-89150bca132b">
              <FromMicroNode nodeRef="05ba54b3-c377-4cd6-b2a8-ca23a0fbab20" portIndex="1"/>
              <ToMicroNode nodeRef="b6134248-4d8e-4008-bce4-92d7cf93d65d" portIndex="2"/>
            </MicroLink>
            <MicroLink implementationObjectRef="405f3850-c6ed-46e8-bd64-de2f5b9afceb">
              <FromMicroNode nodeRef="b3bd9ec3-993a-4234-8992-b4198c1bf3df" portIndex="2"/>
              <ToMicroNode nodeRef="12bfb8ed-9a03-48bc-a4c1-436bf40bb3ad" portIndex="0"/>
            </MicroLink>
            <MicroLink implementationObjectRef="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90">
              <FromMicroNode nodeRef="b6134248-4d8e-4008-bce4-92d7cf93d65d" portIndex="0"/>
              <ToMicroNode nodeRef="2b3113ab-609a-4f81-8c52-8f22ca250134" portIndex="0"/>
            </MicroLink>
          </MicroLinks>
        </RailTopology>
        <RailImplementation>
          <Junctions>
            <TerraIncognita puic="08c95755-cfc5-4df8-ab99-24e9f8b41d16" name="West">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168200.00,497300.00</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
            </TerraIncognita>
            <SingleSwitch puic="05ba54b3-c377-4cd6-b2a8-ca23a0fbab20" name="1" angleRatio="1:9" isReadRedundantly="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168284.17,497311.83</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <MathematicalPoint dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168296.06,497313.50</gml:coordinates></gml:Point>
              </MathematicalPoint>
              <Passage puic="cf196407-be77-4d58-9138-c534e08ae000" name="V" sideTag="V" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168284.17,497311.83 168282.19,497311.55</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="b690d286-6c0f-46d5-8ef8-8858b94cda0b" name="L" sideTag="L" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168284.17,497311.83 168292.07,497313.09 168299.93,497314.64 168307.75,497316.49 168313.60,497317.99</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="7619a1a0-d1ac-40f5-8077-d94efd00e0ff" name="R" sideTag="R" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168284.17,497311.83 168313.88,497316.00</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <DivergingPassageRefs>b690d286-6c0f-46d5-8ef8-8858b94cda0b</DivergingPassageRefs>
            </SingleSwitch>
            <SingleSwitch puic="b3bd9ec3-993a-4234-8992-b4198c1bf3df" name="3" angleRatio="1:9" isReadRedundantly="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168338.64,497319.48</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <MathematicalPoint dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168350.52,497321.15</gml:coordinates></gml:Point>
              </MathematicalPoint>
              <Passage puic="49169fb6-669e-4968-9b7e-53be2d2d3f7c" name="V" sideTag="V" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168338.64,497319.48 168336.66,497319.21</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="d5ccb573-cc49-433e-afee-4853eba298ff" name="L" sideTag="L" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168338.64,497319.48 168368.35,497323.66</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="6199f422-4ab1-4539-a2e6-3c089aec1aab" name="R" sideTag="R" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168338.64,497319.48 168346.58,497320.45 168354.56,497321.12 168362.59,497321.50 168368.62,497321.68</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <DivergingPassageRefs>6199f422-4ab1-4539-a2e6-3c089aec1aab</DivergingPassageRefs>
            </SingleSwitch>
            <SingleSwitch puic="b6134248-4d8e-4008-bce4-92d7cf93d65d" name="5" angleRatio="1:9" isReadRedundantly="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168591.16,497354.97</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <MathematicalPoint dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168579.27,497353.30</gml:coordinates></gml:Point>
              </MathematicalPoint>
              <Passage puic="2b08dc7d-f6a4-4c84-adcd-2302ef9adf4b" name="V" sideTag="V" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168591.16,497354.97 168593.14,497355.25</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="cd7e4126-2288-4f6c-99ac-98154fdfe7e5" name="L" sideTag="L" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168591.16,497354.97 168561.45,497350.80</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <Passage puic="df3bfa2f-90be-4c79-bbae-42618a4be440" name="R" sideTag="R" unrestricted="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:LineString srsName="EPSG:28992"><gml:coordinates>168591.16,497354.97 168583.21,497354.01 168575.23,497353.33 168567.20,497352.95 168561.17,497352.78</gml:coordinates></gml:LineString>
                </GeographicLocation></Location>
              </Passage>
              <DivergingPassageRefs>df3bfa2f-90be-4c79-bbae-42618a4be440</DivergingPassageRefs>
            </SingleSwitch>
            <BufferStop puic="12bfb8ed-9a03-48bc-a4c1-436bf40bb3ad" name="SJ3">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168518.56,497332.65</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
            </BufferStop>
            <TerraIncognita puic="2b3113ab-609a-4f81-8c52-8f22ca250134" name="Oost">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168695.13,497369.59</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
            </TerraIncognita>
          </Junctions>
          <Tracks>
            <Track puic="07402f8d-cdfc-49b2-ac08-775f2d1e8030" name="West">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168200.00,497300.00 168282.19,497311.55</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
            <Track puic="12e1aab3-ea32-48be-9f5f-961fd4e2b712" name="1a">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168313.88,497316.00 168336.66,497319.21</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
            <Track puic="b37d308e-465a-4e44-9a84-304333123c45" name="1">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168368.35,497323.66 168561.45,497350.80</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
            <Track puic="2aeac052-b6c3-4c16-9b8a-7a2533281620" name="2">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168313.60,497317.99 168372.09,497332.94 168377.95,497334.35 168383.83,497335.60 168389.74,497336.68 168395.67,497337.60 168476.87,497349.01 168482.83,497349.76 168488.80,497350.35 168494.80,497350.77 168500.83,497351.03 168561.17,497352.78</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
            <Track puic="988b0ea5-39a7-4827-bf22-65cf08b309b1" name="3">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168368.62,497321.68 168447.07,497323.95 168453.09,497324.21 168459.09,497324.63 168465.07,497325.22 168471.02,497325.97 168518.56,497332.65</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
            <Track puic="635693b3-b8da-493e-8322-869844b1e5f3" name="Oost">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168593.14,497355.25 168695.13,497369.59</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Track>
          </Tracks>
          <RailConnections>
            <RailConnection puic="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" name="West" trackRef="07402f8d-cdfc-49b2-ac08-775f2d1e8030" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>cf196407-be77-4d58-9138-c534e08ae000</PassageRefs>
            </RailConnection>
            <RailConnection puic="4b395286-6374-40f3-bbfd-4a8157a56592" name="1a" trackRef="12e1aab3-ea32-48be-9f5f-961fd4e2b712" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>7619a1a0-d1ac-40f5-8077-d94efd00e0ff 49169fb6-669e-4968-9b7e-53be2d2d3f7c</PassageRefs>
            </RailConnection>
            <RailConnection puic="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" name="1" trackRef="b37d308e-465a-4e44-9a84-304333123c45" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>d5ccb573-cc49-433e-afee-4853eba298ff cd7e4126-2288-4f6c-99ac-98154fdfe7e5</PassageRefs>
            </RailConnection>
            <RailConnection puic="021a31b8-f2b3-4058-a8e9-89150bca132b" name="2" trackRef="2aeac052-b6c3-4c16-9b8a-7a2533281620" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>b690d286-6c0f-46d5-8ef8-8858b94cda0b df3bfa2f-90be-4c79-bbae-42618a4be440</PassageRefs>
            </RailConnection>
            <RailConnection puic="405f3850-c6ed-46e8-bd64-de2f5b9afceb" name="3" trackRef="988b0ea5-39a7-4827-bf22-65cf08b309b1" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>6199f422-4ab1-4539-a2e6-3c089aec1aab</PassageRefs>
            </RailConnection>
            <RailConnection puic="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90" name="Oost" trackRef="635693b3-b8da-493e-8322-869844b1e5f3" voltageClass="Unknown" isElectrified="No" hasInterlocking="Yes" isSafetyTrack="Unknown" trainType="Unknown">
              <PassageRefs>2b08dc7d-f6a4-4c84-adcd-2302ef9adf4b</PassageRefs>
            </RailConnection>
          </RailConnections>
        </RailImplementation>
        <TrackAssets>
          <Signals>
            <Signal puic="dbd76243-7179-4bb8-9e86-737019e4b2f4" name="102" signalType="Controlled" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="True" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168222.48,497298.11</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" direction="Downstream" atMeasure="22.0"/>
              <IlluminatedSign puic="d89ae2d3-e0bc-4761-9a9a-40a199132fee" name="102" illuminatedSignType="Speed" text="4" isIntegrated="True" isDimmable="False">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168222.48,497298.11</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </IlluminatedSign>
            </Signal>
            <Signal puic="6d0c1f52-8a47-4b1e-9c35-2f7be41a90d3" name="104" signalType="Controlled" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168383.78,497328.86</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="Upstream" atMeasure="46.0"/>
            </Signal>
            <Signal puic="7f185923-7819-4666-8dd3-b7f835d35abd" name="106" signalType="Controlled" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="True" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="262">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168370.25,497338.86</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Upstream" atMeasure="90.1"/>
            </Signal>
            <Signal puic="15522391-af5c-4ab6-9ac3-b80851d34fcb" name="108" signalType="Controlled" signalPosition="Low" hasShuntingIndicator="True" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168445.62,497319.93</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="405f3850-c6ed-46e8-bd64-de2f5b9afceb" direction="Upstream" atMeasure="107.0"/>
            </Signal>
            <Signal puic="b97346ee-bf12-40e7-8d93-e50d2b6625a4" name="110" signalType="Controlled" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False" gantryRef="1536b137-acd1-4695-aef9-d557641b9386">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168489.58,497337.67</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="Downstream" atMeasure="152.0"/>
            </Signal>
            <Signal puic="ede63e05-3b05-40e6-a4a0-5b0df1556087" name="112" signalType="Controlled" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="True" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False" gantryRef="1536b137-acd1-4695-aef9-d557641b9386">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168487.39,497353.22</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Downstream" atMeasure="207.4"/>
            </Signal>
            <Signal puic="f0309bf4-ca65-4d5d-a315-e252c80b18ae" name="114" signalType="Controlled" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="2" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="262">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168620.17,497364.10</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90" direction="Upstream" atMeasure="30.0"/>
              <ReflectorPost puic="20f397bb-d15e-40e4-bd29-2a0818427a67" reflectorType="Diagonal">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168639.97,497366.88</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </ReflectorPost>
              <ReflectorPost puic="1a5c5eeb-ecda-484f-93a0-ca7e028ae162" reflectorType="Straight">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168659.78,497369.67</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </ReflectorPost>
              <ReflectorPost puic="8b34828f-25e5-487d-9514-ac54c68f5b48" reflectorType="Straight">
                <Location><GeographicLocation dataAcquisitionMethod="Design">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168679.58,497372.45</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </ReflectorPost>
            </Signal>
            <Signal puic="765de684-7487-4dcb-96b0-0e6c2ecc0d00" name="601" signalType="AutomaticPermissive" signalPosition="High" hasShuntingIndicator="False" hasSpreaderLens="False" hasDangerSign="False" isOutOfService="False" hasArrowMarker="False" hasDirectionIndicator="None" isDimmable="False" hasHardwareInput="False" hasWhitebarEtcsIndicator="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168666.12,497360.46</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90" direction="Downstream" atMeasure="75.0"/>
            </Signal>
          </Signals>
          <DepartureSignals>
            <DepartureSignal puic="4f661ffa-6f0b-4d6b-a1e1-1bdcd260874f" name="VL110" signalRef="b97346ee-bf12-40e7-8d93-e50d2b6625a4" departureSignalType="DepartureSingle" signalPosition="High" isOutOfService="False" hasArrowMarker="False" isDimmable="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168452.81,497340.58</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="Downstream" atMeasure="116.0"/>
            </DepartureSignal>
            <DepartureSignal puic="e7961bbd-3817-4925-9301-843ec58802be" name="VL112" signalRef="ede63e05-3b05-40e6-a4a0-5b0df1556087" departureSignalType="DepartureDouble" signalPosition="High" isOutOfService="False" hasArrowMarker="False" isDimmable="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168463.30,497352.15</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Downstream" atMeasure="183.5"/>
            </DepartureSignal>
          </DepartureSignals>
          <Signs>
            <Sign puic="a3d029ae-80e7-4664-a54b-4e0b74f3ffa3" signType="TrainLengthSingle" signValue="4" hasArrowMarker="False" hasLamp="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168438.55,497348.67</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Downstream" atMeasure="158.5"/>
            </Sign>
            <Sign puic="c41e7b09-53d2-4f68-a1b4-7e90d25c36fa" signType="TrainLengthSingle" signValue="6" hasArrowMarker="False" hasLamp="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168450.43,497350.34</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Downstream" atMeasure="170.5"/>
            </Sign>
            <Sign puic="d723c698-2425-40ce-83f2-ba4d76677f61" signType="LanternStop" hasArrowMarker="False" hasLamp="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168499.45,497324.92</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="405f3850-c6ed-46e8-bd64-de2f5b9afceb" direction="Downstream" atMeasure="160.6"/>
            </Sign>
            <Sign puic="e8d3194e-fa3f-4b4e-a31c-d3d9b64104db" signType="LevelCrossingAnnouncement" signValue="12.4" hasArrowMarker="False" hasLamp="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="262">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168540.22,497358.14</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Upstream" atMeasure="260.1"/>
            </Sign>
            <SpeedSign puic="45e23be9-ce63-4fd0-a734-910f243d9575" speedSignType="MaximumSpeed" speed="80" hasArrowMarker="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168317.55,497311.47</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="4b395286-6374-40f3-bbfd-4a8157a56592" direction="Downstream" atMeasure="33.0"/>
            </SpeedSign>
            <SpeedSign puic="f10aa615-77c1-4eb7-a3ef-1800d614affe" speedSignType="AccelerateToSpeed" speed="130" hasArrowMarker="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="82">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168547.29,497343.76</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="Downstream" atMeasure="210.0"/>
            </SpeedSign>
            <SpeedSign puic="ce8b4e82-b12c-4e7a-a4b7-ba0f7609ec50" speedSignType="DecelerateToSpeed" speed="40" hasArrowMarker="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168346.89,497332.65</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="Upstream" atMeasure="66.0"/>
            </SpeedSign>
            <SpeedSign puic="d59db65f-2616-42f8-8da3-7ebaa5158001" speedSignType="MaximumSpeed" speed="100" hasArrowMarker="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="262">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168232.97,497309.68</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" direction="Upstream" atMeasure="34.0"/>
            </SpeedSign>
          </Signs>
          <LevelCrossings>
            <LevelCrossing puic="8532b58a-51ca-4224-8337-6cdd45c12f8f" name="12.4" levelCrossingType="AHOB" locationIndication="Polderweg" levelCrossingCharacter="PublicLevelCrossing" isConnectedToTrafficControlInstallation="False" isLowLoaderSensitive="False" levelCrossingBarrierType="HOB" isEmergencyAccess="False">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168257.44,497308.07</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" direction="None" atMeasure="58.0"/>
              <PoleInstallation puic="57dad40a-0708-4770-8aa6-ea576b35f49c" poleInstallationType="AHOB">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="352">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168265.19,497296.03</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </PoleInstallation>
              <PoleInstallation puic="aeced726-9ed4-46d0-98c8-766b6e323f31" poleInstallationType="AHOB">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="172">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168249.68,497320.11</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </PoleInstallation>
              <BarrierDrive puic="d94f54a8-af0e-41bd-b6b7-ae7ac6c1ca1f" poleInstallationRef="57dad40a-0708-4770-8aa6-ea576b35f49c">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="352">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168264.21,497302.97</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </BarrierDrive>
              <BarrierDrive puic="69896143-b29f-4d40-958b-82d3d3afd83f" poleInstallationRef="aeced726-9ed4-46d0-98c8-766b6e323f31">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="172">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168250.66,497313.18</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </BarrierDrive>
              <Crossbuck puic="d06dd94e-f1e6-4304-a5f0-7c9d57bc764e" crossbuckType="Single">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="352">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168253.30,497294.36</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </Crossbuck>
              <Crossbuck puic="3ad0353a-8b91-4d12-9e69-2ae677566e8c" crossbuckType="Single">
                <Location><GeographicLocation dataAcquisitionMethod="Design" azimuth="172">
                  <gml:Point srsName="EPSG:28992"><gml:coordinates>168261.57,497321.78</gml:coordinates></gml:Point>
                </GeographicLocation></Location>
              </Crossbuck>
            </LevelCrossing>
          </LevelCrossings>
          <PlatformWalls>
            <PlatformWall puic="9fdac022-97d3-4ba9-93cd-53471ce34c36" name="1" length="78">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168399.80,497329.80 168477.04,497340.65</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="None" fromMeasure="62.0" toMeasure="140.0"/>
            </PlatformWall>
            <PlatformWall puic="9ec29f99-c814-4b44-9c01-15cb68091dc1" name="2" length="78">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168398.88,497336.33 168476.12,497347.19</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="None" fromMeasure="117.5" toMeasure="195.5"/>
            </PlatformWall>
          </PlatformWalls>
          <InsulatedJoints>
            <InsulatedJoint puic="3babd130-35f3-42a3-b3a6-cbc3dc378178" rail="Both">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168239.61,497305.57</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" direction="None" atMeasure="40.0"/>
            </InsulatedJoint>
            <InsulatedJoint puic="2ff01622-aa8b-4a9d-aaea-1839c7bf6d62" rail="LeftRail">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168365.27,497331.19</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="None" atMeasure="83.4"/>
            </InsulatedJoint>
            <InsulatedJoint puic="bf45f050-02ab-4c09-8247-48623892b1f2" rail="RightRail">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168410.86,497322.90</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="405f3850-c6ed-46e8-bd64-de2f5b9afceb" direction="None" atMeasure="72.3"/>
            </InsulatedJoint>
            <InsulatedJoint puic="fc224cf9-b383-4fbe-8874-86a2a4a9222e" rail="Both">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168518.87,497344.81</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="df8bc3fb-1a45-44e6-b46a-e8bcd1c80ddc" direction="None" atMeasure="182.0"/>
            </InsulatedJoint>
            <InsulatedJoint puic="e39b682c-9eac-4a0e-936a-1829700cd50a" rail="Both">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168527.82,497352.92</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="021a31b8-f2b3-4058-a8e9-89150bca132b" direction="None" atMeasure="247.6"/>
            </InsulatedJoint>
          </InsulatedJoints>
          <AxleCounterDetectionPoints>
            <AxleCounterDetectionPoint puic="037a385c-1d34-4c17-8397-604bd3224693" name="A1">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168211.88,497301.67</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="fa2c33ca-507c-4be0-ae45-94dc8de6f7c6" direction="None" atMeasure="12.0"/>
            </AxleCounterDetectionPoint>
            <AxleCounterDetectionPoint puic="84c721ac-dd17-436a-ae9d-5f8ee2497b3f" name="A2">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168607.99,497357.34</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90" direction="None" atMeasure="17.0"/>
            </AxleCounterDetectionPoint>
            <AxleCounterDetectionPoint puic="36b5c54d-bd4a-427d-be49-22bbf3f4ef36" name="A3">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168685.23,497368.19</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
              <RailConnectionInfo railConnectionRef="9dfeab8b-4b61-468f-bf2a-fcf6fec8ec90" direction="None" atMeasure="95.0"/>
            </AxleCounterDetectionPoint>
          </AxleCounterDetectionPoints>
        </TrackAssets>
      </RailInfrastructure>
      <Furniture>
        <Gantries>
          <Gantry puic="1536b137-acd1-4695-aef9-d557641b9386" name="P1" hasBridge="False">
            <Location><GeographicLocation dataAcquisitionMethod="Design">
              <gml:LineString srsName="EPSG:28992"><gml:coordinates>168490.13,497333.71 168486.79,497357.47</gml:coordinates></gml:LineString>
            </GeographicLocation></Location>
            <Girder puic="8dea8bf4-ee93-4fbd-9db4-092f8a0a1d0f">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:LineString srsName="EPSG:28992"><gml:coordinates>168490.13,497333.71 168486.79,497357.47</gml:coordinates></gml:LineString>
              </GeographicLocation></Location>
            </Girder>
            <Pole puic="13b30646-98f0-4bac-b045-8adb69c60335">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168490.13,497333.71</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
            </Pole>
            <Pole puic="c6cec2f6-bb21-425a-b918-2b4eaee96ed0">
              <Location><GeographicLocation dataAcquisitionMethod="Design">
                <gml:Point srsName="EPSG:28992"><gml:coordinates>168486.79,497357.47</gml:coordinates></gml:Point>
              </GeographicLocation></Location>
            </Pole>
          </Gantry>
        </Gantries>
      </Furniture>
    </NewSituation>
    <SituationChanges/>
  </Project>
</ImSpoor>
