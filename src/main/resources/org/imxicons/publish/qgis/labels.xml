<labeling type="simple">
  <settings>
    <text-style fieldName="label" isExpression="0" fontFamily="Arial" fontWeight="50" fontSize="{{size}}" fontSizeUnit="MM" textColor="{{color}}" textOpacity="{{opacity}}">
      <text-buffer bufferDraw="1" bufferSize="0.4" bufferSizeUnits="MM" bufferColor="{{halo}}" bufferOpacity="1"/>
    </text-style>
    <text-format/>
    <placement {{placement}} offsetUnits="MM" rotationUnit="AngleDegrees"/>
    <rendering drawLabels="1" obstacle="0"/>
    <dd_properties>{{overrides}}</dd_properties>
  </settings>
</labeling>
