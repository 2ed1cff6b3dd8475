/** When an icon applies: rules, their conditions, and the subjects that they are evaluated on. Not API. */
@NullMarked
package org.imxicons.rule;

import org.jspecify.annotations.NullMarked;
