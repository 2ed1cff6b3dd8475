/** What the model of a design asks of the reader, beyond what users can. Not API. */
@NullMarked
package org.imxicons.imx.source;

import org.jspecify.annotations.NullMarked;
