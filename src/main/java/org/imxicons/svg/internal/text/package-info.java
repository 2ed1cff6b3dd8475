/** Typefaces, and the setting of text in them. Not API. */
@NullMarked
package org.imxicons.svg.internal.text;

import org.jspecify.annotations.NullMarked;
