/** Styles: the cascade, colours, inheritance, and changes that must respect them. Not API. */
@NullMarked
package org.imxicons.svg.internal.css;

import org.jspecify.annotations.NullMarked;
