/** The map as one web page. Not API. */
@NullMarked
package org.imxicons.publish.page;

import org.jspecify.annotations.NullMarked;
