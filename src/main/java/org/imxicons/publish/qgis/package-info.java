/** The map as a QGIS project. Not API. */
@NullMarked
package org.imxicons.publish.qgis;

import org.jspecify.annotations.NullMarked;
