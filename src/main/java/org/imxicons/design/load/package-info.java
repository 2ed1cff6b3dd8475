/** Builds the model of a design from its files, and chooses the symbols of its objects. Not API. */
@NullMarked
package org.imxicons.design.load;

import org.jspecify.annotations.NullMarked;
