package org.imxicons.svg.internal.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.svg.internal.dom.Dom;
import org.jsoup.nodes.Element;

/** As much of CSS's syntax as it takes to find rules, selectors and declarations. */
public final class Css {
    /** A string, an attribute test, a class, an id or a pseudo-class within a selector. */
    static final Pattern SELECTOR_PART =
            Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\[[^\\]]*+]|(?:[.#]|::?)(?:[-\\w]++|[^\\x00-\\x7f]++|\\\\.)++");

    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)");
    private static final Pattern IMPORTANT = Pattern.compile("(?i)!\\s*important$");

    /** A selector list or an at-rule, with what stands between its braces. */
    public record CssRule(String head, String body) {
        boolean holdsRules() {
            return head.matches("(?is)@(media|supports|layer|container)\\b.*");
        }
    }

    public record CssDeclaration(String property, String value, boolean important) {}

    private Css() {}

    /** The rules that have a body. So {@code @import} is left out, and nothing is ever fetched. */
    public static List<CssRule> rules(String sheet) {
        String css = withoutComments(sheet);
        List<CssRule> rules = new ArrayList<>();
        for (int at = 0; at < css.length(); ) {
            int open = find(css, at, "{;");
            int end = open;
            if (open < css.length() && css.charAt(open) == '{') {
                end = find(css, open + 1, "}");
                rules.add(new CssRule(css.substring(at, open).strip(), css.substring(open + 1, end)));
            }
            at = end + 1;
        }
        return rules;
    }

    public static List<CssDeclaration> declarations(String body) {
        List<CssDeclaration> declarations = new ArrayList<>();
        for (String part : split(withoutComments(body), ";")) {
            int colon = part.indexOf(':');
            if (colon > 0) {
                String property = part.substring(0, colon).strip();
                Matcher important = IMPORTANT.matcher(part.substring(colon + 1));
                String value = important.replaceFirst("").strip();
                declarations.add(new CssDeclaration(
                        property.startsWith("--") ? property : property.toLowerCase(Locale.ROOT),
                        value,
                        important.reset().find()));
            }
        }
        return declarations;
    }

    /** The parts between separators that stand outside quotes and brackets. */
    public static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            int end = find(text, at, separators);
            String part = text.substring(at, end).strip();
            if (!part.isEmpty()) {
                parts.add(part);
            }
            at = end + 1;
        }
        return parts;
    }

    /** Sets a property in an element's {@code style}, or with an empty value takes it out. */
    public static void setInline(Element element, String property, String value) {
        List<String> style = split(Dom.get(element, "style"), ";");
        style.removeIf(declaration -> declaration.split(":", 2)[0].strip().equalsIgnoreCase(property));
        if (!value.isEmpty()) {
            style.add(property + ":" + value);
        }
        if (style.isEmpty()) {
            Dom.remove(element, "style");
        } else {
            Dom.set(element, "style", String.join(";", style));
        }
    }

    static String mapParts(String selector, UnaryOperator<String> change) {
        return SELECTOR_PART.matcher(selector).replaceAll(part -> Matcher.quoteReplacement(change.apply(part.group())));
    }

    /** The first of the stops outside quotes and brackets, or the end of the text. */
    public static int find(String text, int from, String stops) {
        int depth = 0;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (depth == 0 && stops.indexOf(c) >= 0) {
                return at;
            }
            switch (c) {
                case '"', '\'' -> at = Math.max(at, text.indexOf(c, at + 1));
                case '\\' -> at++;
                case '(', '[', '{' -> depth++;
                case ')', ']', '}' -> depth = Math.max(0, depth - 1);
                default -> {}
            }
        }
        return text.length();
    }

    private static String withoutComments(String css) {
        return css.contains("/*") ? COMMENT.matcher(css).replaceAll("") : css;
    }
}
