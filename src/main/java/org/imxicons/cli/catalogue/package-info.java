/** The commands that draw, check and serve the catalogue. Not API. */
@NullMarked
package org.imxicons.cli.catalogue;

import org.jspecify.annotations.NullMarked;
