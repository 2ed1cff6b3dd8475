/** The element tree: reading, writing, references, and the syntax of numbers, lengths, paths and transforms. Not API. */
@NullMarked
package org.imxicons.svg.internal.dom;

import org.jspecify.annotations.NullMarked;
