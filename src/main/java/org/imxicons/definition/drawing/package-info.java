/** What icons are drawn with: snippets, also from SVG files, lettering, styles, paint and statuses. Not API. */
@NullMarked
package org.imxicons.definition.drawing;

import org.jspecify.annotations.NullMarked;
