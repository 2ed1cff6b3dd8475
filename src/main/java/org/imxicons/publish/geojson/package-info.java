/** The map as GeoJSON files. Not API. */
@NullMarked
package org.imxicons.publish.geojson;

import org.jspecify.annotations.NullMarked;
