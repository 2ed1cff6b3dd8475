/** JSVG's drawing calls as a PDF page. Not API. */
@NullMarked
package org.imxicons.svg.internal.pdf;

import org.jspecify.annotations.NullMarked;
