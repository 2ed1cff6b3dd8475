package org.imxicons.publish.annotation;

/**
 * A quality that annotations of any category may have, by which outputs count and filter them.
 *
 * @param group the name of the facets that belong together, such as {@code level}
 * @param key its word in files and ids, such as {@code bookkeeping} or {@code moved}
 * @param title its name in a legend or a filter
 * @param quiet whether an annotation that has it matters less, and is drawn less strongly
 */
public record Facet(String group, String key, String title, boolean quiet) {}
