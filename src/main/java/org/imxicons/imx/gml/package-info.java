/** The curved shapes of GML, which the reader and the comparison both turn into points. Not API. */
@NullMarked
package org.imxicons.imx.gml;

import org.jspecify.annotations.NullMarked;
