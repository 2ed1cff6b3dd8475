/**
 * A toolkit for anybody's SVG: documents, emblems, figures, a streaming canvas, and export to PNG, PDF and GIF. It
 * knows nothing of IMX. Start at {@link org.imxicons.svg.SvgDocument}.
 */
@NullMarked
package org.imxicons.svg;

import org.jspecify.annotations.NullMarked;
