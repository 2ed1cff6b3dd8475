package org.imxicons.publish.qgis;

/**
 * A layer of the project.
 *
 * @param id also the name of its file
 * @param geometry {@code Point}, {@code Line} or {@code Polygon}
 * @param style its renderer and its labels, as XML
 * @param shown whether it is switched on
 */
record QgisLayer(String id, String title, String geometry, String style, boolean shown, double opacity) {}
