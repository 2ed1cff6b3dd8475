/**
 * What the plan and the schematic both put on a sheet: lines, annotations, a title block and a legend. Not API.
 */
@NullMarked
package org.imxicons.publish.paper;

import org.jspecify.annotations.NullMarked;
