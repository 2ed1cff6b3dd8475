/** The flaws of a design that do not stop the work, as values, and their wording. Not API. */
@NullMarked
package org.imxicons.imx.warning;

import org.jspecify.annotations.NullMarked;
