/** The commands of the SVG toolkit. Not API. */
@NullMarked
package org.imxicons.cli.toolkit;

import org.jspecify.annotations.NullMarked;
