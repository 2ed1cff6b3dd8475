package org.imxicons.publish.annotation;

/**
 * A kind of annotation, such as "added" or "error".
 *
 * @param key its word in files, file names and ids, such as {@code added}
 * @param title its name in a legend, such as {@code Added}
 */
public record Category(String key, String title, Look look) {}
