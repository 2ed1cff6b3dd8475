/** The settings files, such as {@code network.yaml}, as typed records. Not API. */
@NullMarked
package org.imxicons.definition.settings;

import org.jspecify.annotations.NullMarked;
