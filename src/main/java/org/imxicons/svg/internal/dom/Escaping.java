package org.imxicons.svg.internal.dom;

/** Any text, made safe within markup. */
public final class Escaping {
    private Escaping() {}

    public static String escape(String text) {
        return escape(text, true);
    }

    static String escape(String text, boolean attribute) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int code = text.codePointAt(i);
            i += Character.charCount(code);
            switch (code) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '\r' -> out.append("&#13;");
                case '"' -> out.append(attribute ? "&quot;" : "\"");
                case '\n' -> out.append(attribute ? "&#10;" : "\n");
                case '\t' -> out.append(attribute ? "&#9;" : "\t");
                default -> out.appendCodePoint(fitsXml(code) ? code : 0xfffd);
            }
        }
        return out.toString();
    }

    /** A comment. XML allows no two hyphens in a row there, so they are set apart. */
    public static String comment(String text) {
        StringBuilder out = new StringBuilder("<!-- ");
        text.replaceAll("-(?=-)", "- ")
                .codePoints()
                .forEach(code -> out.appendCodePoint(fitsXml(code) || code == '\n' || code == '\t' ? code : 0xfffd));
        return out.append(" -->").toString();
    }

    private static boolean fitsXml(int code) {
        return (code >= ' ' && code < 0xd800) || (code > 0xdfff && code < 0xfffe) || code > 0xffff;
    }
}
