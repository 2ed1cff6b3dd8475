/** The kinds of definition file, and the validation of each against its JSON Schema. Not API. */
@NullMarked
package org.imxicons.definition.schema;

import org.jspecify.annotations.NullMarked;
