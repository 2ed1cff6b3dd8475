package org.imxicons.publish.page;

import org.jspecify.annotations.Nullable;

/** Cuts a long value down to the part in which it differs from another. */
final class DifferingPart {
    private static final int LONG = 120;

    /** The most characters that are kept on either side of a difference, to reach the end of its word. */
    private static final int CONTEXT = 48;

    private DifferingPart() {}

    static @Nullable String of(@Nullable String value, @Nullable String other) {
        if (value == null || other == null || Math.max(value.length(), other.length()) <= LONG) {
            return value == null ? null : PageJson.shortened(value);
        }
        int shortest = Math.min(value.length(), other.length());
        int head = 0;
        while (head < shortest && value.charAt(head) == other.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shortest
                && value.charAt(value.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        int from = Math.max(head - CONTEXT, value.lastIndexOf(' ', head - 2) + 1);
        int space = value.indexOf(' ', value.length() - tail + 1);
        int to = Math.min(value.length() - tail + CONTEXT, space < 0 ? value.length() : space);
        String part = PageJson.shortened(value.substring(from, to));
        return (from > 0 ? "… " : "") + part + (to < value.length() && !part.endsWith("…") ? " …" : "");
    }
}
