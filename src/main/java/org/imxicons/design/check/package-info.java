/** Runs the checks of the definitions on a design, and holds the inspections that they can name. Not API. */
@NullMarked
package org.imxicons.design.check;

import org.jspecify.annotations.NullMarked;
