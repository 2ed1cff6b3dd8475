/**
 * Lays out parts, stamps, values and sub-objects, gives the result its id and writes it as SVG in a style. Not
 * API.
 */
@NullMarked
package org.imxicons.compose;

import org.jspecify.annotations.NullMarked;
