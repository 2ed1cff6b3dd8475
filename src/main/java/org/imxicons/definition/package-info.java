/** Reads folders of YAML into records that remember their file and line, and joins a set with its overlay. Not API. */
@NullMarked
package org.imxicons.definition;

import org.jspecify.annotations.NullMarked;
