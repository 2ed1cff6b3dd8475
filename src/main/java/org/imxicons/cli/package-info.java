/**
 * The command line: a class per command, each a thin layer over the library. Not API.
 */
@NullMarked
package org.imxicons.cli;

import org.jspecify.annotations.NullMarked;
