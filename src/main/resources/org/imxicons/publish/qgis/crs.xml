<spatialrefsys><proj4>{{proj}}</proj4><srid>28992</srid><authid>EPSG:28992</authid><description>Amersfoort / RD New</description></spatialrefsys>
