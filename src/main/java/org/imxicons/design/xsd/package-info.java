/** Validates a design against XSDs that the user supplies, and fetches nothing. Not API. */
@NullMarked
package org.imxicons.design.xsd;

import org.jspecify.annotations.NullMarked;
