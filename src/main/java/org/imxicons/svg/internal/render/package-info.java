/** Drawing with JSVG, the corrections that come before it, and bitmap files. Not API. */
@NullMarked
package org.imxicons.svg.internal.render;

import org.jspecify.annotations.NullMarked;
