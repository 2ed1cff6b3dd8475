      <renderer-v2 type="singleSymbol">
        <symbols>
          <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
            <layer class="SvgMarker" enabled="1">
              <Option type="Map">
                <Option name="name" type="QString" value="./qgis/icons/{{icon}}.svg"/>
                <Option name="color" type="QString" value="0,0,0,255"/>
                <Option name="outline_color" type="QString" value="0,0,0,255"/>
                <Option name="size" type="QString" value="{{size}}"/>
                <Option name="size_unit" type="QString" value="MapUnit"/>
                <Option name="size_map_unit_scale" type="QString" value="{{sizeLimits}}"/>
                <Option name="outline_width" type="QString" value="{{line}}"/>
                <Option name="outline_width_unit" type="QString" value="MapUnit"/>
                <Option name="outline_width_map_unit_scale" type="QString" value="{{lineLimits}}"/>
              </Option>
              <data_defined_properties>
                <Option type="Map">
                  <Option name="type" type="QString" value="collection"/>
                  <Option name="properties" type="Map">
                    <Option name="name" type="Map">
                      <Option name="active" type="bool" value="true"/>
                      <Option name="type" type="int" value="3"/>
                      <!-- A script that renders the layer may not pass the project's variables. -->
                      <Option name="expression" type="QString" value="if(@project_folder is null, file_path(layer_property(@layer, 'path')), @project_folder || '/qgis') || '/icons/' || &quot;symbol&quot; || '.svg'"/>
                    </Option>
                    <Option name="angle" type="Map">
                      <Option name="active" type="bool" value="true"/>
                      <Option name="type" type="int" value="2"/>
                      <Option name="field" type="QString" value="rotation"/>
                    </Option>
                    <Option name="enabled" type="Map">
                      <Option name="active" type="bool" value="true"/>
                      <Option name="type" type="int" value="3"/>
                      <Option name="expression" type="QString" value="round(coalesce(@map_scale, 0)) &lt;= &quot;max_scale&quot;"/>
                    </Option>
                  </Option>
                </Option>
              </data_defined_properties>
            </layer>
          </symbol>
        </symbols>
      </renderer-v2>
      <labeling type="simple">
        <settings>
          <text-style fieldName="label" isExpression="0" fontFamily="Arial" fontWeight="50" fontSize="8" fontSizeUnit="Point" textColor="28,36,48,255" textOpacity="1">
            <text-buffer bufferDraw="1" bufferSize="0.4" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1"/>
          </text-style>
          <text-format/>
          <placement placement="1" offsetUnits="MM" priority="5" preserveRotation="1" rotationUnit="AngleDegrees"/>
          <rendering drawLabels="1" scaleVisibility="1" scaleMin="0" scaleMax="{{namesScale}}" obstacle="0"/>
          <!-- A name runs along the track, in line with its symbol, and never stands on its head. -->
          <dd_properties>
            <Option type="Map">
              <Option name="type" type="QString" value="collection"/>
              <Option name="properties" type="Map">
                <Option name="LabelRotation" type="Map">
                  <Option name="active" type="bool" value="true"/>
                  <Option name="type" type="int" value="3"/>
                  <Option name="expression" type="QString" value="rotation + if(cos(radians(rotation)) &lt; 0, 180, 0)"/>
                </Option>
                <Option name="OffsetQuad" type="Map">
                  <Option name="active" type="bool" value="true"/>
                  <Option name="type" type="int" value="3"/>
                  <Option name="expression" type="QString" value="if(label_offset * cos(radians(rotation)) &lt; 0, 3, 5) - if(label_offset &lt; 0, 3, 0)"/>
                </Option>
                <Option name="OffsetXY" type="Map">
                  <Option name="active" type="bool" value="true"/>
                  <Option name="type" type="int" value="3"/>
                  <Option name="expression" type="QString" value="with_variable('mm', label_offset * {{unit}}, array(@mm * cos(radians(rotation)), @mm * sin(radians(rotation))))"/>
                </Option>
              </Option>
            </Option>
          </dd_properties>
        </settings>
      </labeling>
