/**
 * Gives an IMX object its railway symbol. Start at {@link org.imxicons.IconLibrary}.
 */
@NullMarked
package org.imxicons;

import org.jspecify.annotations.NullMarked;
