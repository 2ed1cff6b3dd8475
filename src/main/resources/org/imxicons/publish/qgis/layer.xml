    <maplayer type="vector" geometry="{{geometry}}" labelsEnabled="1">
      <id>imx_icons_{{id}}</id>
      <datasource>./qgis/{{id}}.geojson</datasource>
      <layername>{{name}}</layername>
      <srs>{{crs}}</srs>
      <provider encoding="UTF-8">ogr</provider>
      <previewExpression>coalesce("name", "imx_path")</previewExpression>
      <layerOpacity>{{opacity}}</layerOpacity>
{{style}}
    </maplayer>
