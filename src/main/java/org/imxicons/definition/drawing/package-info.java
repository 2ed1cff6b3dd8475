/** Turns an SVG file from a drawing program into the plain shapes of a snippet. Not API. */
@NullMarked
package org.imxicons.definition.drawing;

import org.jspecify.annotations.NullMarked;
