<layer-tree-layer id="imx_icons_{{id}}" name="{{name}}" checked="Qt::{{state}}" expanded="0" providerKey="ogr" source="./qgis/{{id}}.geojson"/>
