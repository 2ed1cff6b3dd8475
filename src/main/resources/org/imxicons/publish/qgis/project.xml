<?xml version="1.0" encoding="UTF-8"?>
<qgis projectname="{{title}}" version="3.22.0">
  <title>{{title}}</title>
  <projectCrs>{{crs}}</projectCrs>
  <layer-tree-group>
{{tree}}  </layer-tree-group>
  <mapcanvas name="theMapCanvas">
    <units>meters</units>
    <extent><xmin>{{west}}</xmin><ymin>{{south}}</ymin><xmax>{{east}}</xmax><ymax>{{north}}</ymax></extent>
    <rotation>0</rotation>
    <destinationsrs>{{crs}}</destinationsrs>
  </mapcanvas>
  <projectlayers>
{{layers}}  </projectlayers>
  <properties>
    <Paths><Absolute type="bool">false</Absolute></Paths>
    <SpatialRefSys><ProjectionsEnabled type="int">1</ProjectionsEnabled></SpatialRefSys>
    <Gui>
      <CanvasColorRedPart type="int">{{red}}</CanvasColorRedPart>
      <CanvasColorGreenPart type="int">{{green}}</CanvasColorGreenPart>
      <CanvasColorBluePart type="int">{{blue}}</CanvasColorBluePart>
    </Gui>
    <Variables>
      <variableNames type="QStringList"><value>icon_size</value></variableNames>
      <variableValues type="QStringList"><value>1</value></variableValues>
    </Variables>
    <Measurement>
      <DistanceUnits type="QString">meters</DistanceUnits>
      <AreaUnits type="QString">m2</AreaUnits>
    </Measurement>
  </properties>
  <ProjectViewSettings>
    <DefaultViewExtent xmin="{{west}}" ymin="{{south}}" xmax="{{east}}" ymax="{{north}}">{{crs}}</DefaultViewExtent>
  </ProjectViewSettings>
</qgis>
