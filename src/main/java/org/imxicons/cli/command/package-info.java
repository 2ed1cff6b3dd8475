/** What all commands share: their streams, common options and usage errors. Not API. */
@NullMarked
package org.imxicons.cli.command;

import org.jspecify.annotations.NullMarked;
