      <renderer-v2 type="singleSymbol">
        <symbols>
          <symbol name="0" type="line" alpha="1" clip_to_extent="1">
            <layer class="SimpleLine" enabled="1">
              <Option type="Map">
                <Option name="line_color" type="QString" value="{{colour}},255"/>
                <Option name="line_width" type="QString" value="{{width}}"/>
                <Option name="line_width_unit" type="QString" value="MM"/>
                <Option name="capstyle" type="QString" value="round"/>
                <Option name="joinstyle" type="QString" value="round"/>
              </Option>
            </layer>
          </symbol>
        </symbols>
      </renderer-v2>
