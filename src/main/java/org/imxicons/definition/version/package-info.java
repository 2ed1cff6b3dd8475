/** Which IMX version extends which, and the entries that each has after inheritance. Not API. */
@NullMarked
package org.imxicons.definition.version;

import org.jspecify.annotations.NullMarked;
