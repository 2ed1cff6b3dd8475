/** YAML that remembers its file and line, and the findings that point there. Not API. */
@NullMarked
package org.imxicons.definition.yaml;

import org.jspecify.annotations.NullMarked;
