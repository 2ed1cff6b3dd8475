/**
 * What the {@code map} command writes for a design: the page, the QGIS project, GeoJSON and the plan. Not API; it needs
 * the optional dependencies Leaflet, JTS and proj4j.
 */
@NullMarked
package org.imxicons.publish.map;

import org.jspecify.annotations.NullMarked;
