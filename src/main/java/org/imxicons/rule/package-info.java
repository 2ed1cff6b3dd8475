/** When an icon applies: rules and their conditions. Not API. */
@NullMarked
package org.imxicons.rule;

import org.jspecify.annotations.NullMarked;
