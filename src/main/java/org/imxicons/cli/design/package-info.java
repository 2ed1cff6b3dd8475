/** The commands that read an IMX design. Not API. */
@NullMarked
package org.imxicons.cli.design;

import org.jspecify.annotations.NullMarked;
