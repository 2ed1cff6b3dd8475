/** The proof against ties: exactly one rule wins for any object. Not API. */
@NullMarked
package org.imxicons.rule.tie;

import org.jspecify.annotations.NullMarked;
