/**
 * Steps that Maven runs after compiling, to make the resources that are derived from other files. Not API.
 */
@NullMarked
package org.imxicons.build;

import org.jspecify.annotations.NullMarked;
