<layer-tree-group name="{{name}}" checked="Qt::{{state}}" expanded="{{open}}">
{{layers}}</layer-tree-group>
