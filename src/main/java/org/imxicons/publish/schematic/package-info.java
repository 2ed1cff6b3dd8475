/** The schematic as files: JSON, one long SVG, and a PDF of sheets. Not API. */
@NullMarked
package org.imxicons.publish.schematic;

import org.jspecify.annotations.NullMarked;
