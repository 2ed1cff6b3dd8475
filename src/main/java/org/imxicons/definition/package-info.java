/**
 * Turns a folder of YAML into records that remember their file and line: parsing, schema validation, overlays and
 * inheritance between versions. Not API.
 */
@NullMarked
package org.imxicons.definition;

import org.jspecify.annotations.NullMarked;
