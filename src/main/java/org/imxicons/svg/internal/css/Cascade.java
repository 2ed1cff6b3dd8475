package org.imxicons.svg.internal.css;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.svg.internal.css.Css.CssDeclaration;
import org.imxicons.svg.internal.css.Css.CssRule;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.Lengths;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/**
 * Works stylesheets and {@code style} attributes into presentation attributes, so that measuring, recolouring and
 * rendering each have one place to look. What has no attribute, or cannot be read, stays in {@code style}.
 */
public final class Cascade {
    private static final Pattern FONT =
            Pattern.compile("((?:(?:[a-z-]++|\\d00) ++){0,4})([\\d.]++[a-z%]++)(?: *+/ *+\\S++)? ++(.+)");
    private static final Pattern STRUCTURAL = Pattern.compile(":(root|not|is|empty|(first|last|only|nth)-.*)");
    private static final Pattern ANGLE = Pattern.compile("(?<![\\d.])[\\d.]++(deg|g?rad|turn)");
    private static final Pattern SPACED_CALL = Pattern.compile("\\s\\(");
    private static final Pattern ONE_CLASS = Pattern.compile("\\.[-\\w]+");
    private static final Pattern TYPE = Pattern.compile("(?<![-\\w])[a-zA-Z]");
    private static final Set<String> INHERITING = Set.of("inherit", "unset", "");
    private static final String SCHEME = "color-scheme";
    private static final int INLINE = Integer.MAX_VALUE;
    private static final int LONGEST_VALUE = 10_000;
    private static final int LONGEST_SELECTOR = 1_000;

    private record MatchedDeclaration(CssDeclaration declaration, int specificity) {}

    private final Element root;
    private final Map<String, List<Element>> byClass = new HashMap<>();
    private final IdentityHashMap<Element, List<MatchedDeclaration>> matches = new IdentityHashMap<>();

    private Cascade(Element root) {
        this.root = root;
    }

    /** The tree with its styles worked in, for reading only: it is the tree itself where there are none. */
    public static Element view(Element root) {
        boolean styled = Dom.all(root).stream().anyMatch(e -> Dom.is(e, "style") || Dom.has(e, "style"));
        return styled ? copy(root) : root;
    }

    public static Element copy(Element original) {
        Element root = original.clone();
        new Cascade(root).apply();
        return root;
    }

    public static List<String> classes(Element element) {
        return Css.split(Dom.get(element, "class"), " \t\n");
    }

    private void apply() {
        List<Element> all = Dom.all(root);
        List<Element> sheets = all.stream().filter(e -> Dom.is(e, "style")).toList();
        if (!sheets.isEmpty()) {
            for (Element element : all) {
                classes(element)
                        .forEach(name -> byClass.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(element));
            }
            sheets.forEach(sheet -> match(sheet.wholeText(), true));
            sheets.forEach(Element::remove);
        }
        settle(root, Map.of());
    }

    private void match(String sheet, boolean outermost) {
        for (CssRule rule : Css.rules(sheet)) {
            if (outermost
                    && rule.head()
                            .matches(
                                    "(?i)@media\\s+((only )?(all|screen)|\\(prefers-color-scheme: ?light\\))|@layer\\b.*")) {
                match(rule.body(), false);
            } else if (!rule.head().startsWith("@")) {
                List<CssDeclaration> declarations = Css.declarations(rule.body());
                for (String selector : Css.split(rule.head(), ",")) {
                    int specificity = specificity(selector);
                    select(selector).forEach(element -> add(element, declarations, specificity));
                }
            }
        }
    }

    private void add(Element element, List<CssDeclaration> declarations, int specificity) {
        List<MatchedDeclaration> found = matches.computeIfAbsent(element, key -> new ArrayList<>());
        declarations.forEach(declaration -> found.add(new MatchedDeclaration(declaration, specificity)));
    }

    private List<Element> select(String selector) {
        if (ONE_CLASS.matcher(selector).matches()) {
            return byClass.getOrDefault(selector.substring(1), List.of());
        }
        if (selector.length() > LONGEST_SELECTOR
                || !parts(selector).stream()
                        .allMatch(part -> part.charAt(0) != ':'
                                || STRUCTURAL.matcher(part).matches())) {
            return List.of();
        }
        try {
            return root.select(Css.mapParts(selector, Cascade::forJsoup));
        } catch (Selector.SelectorParseException | IllegalArgumentException unreadable) {
            return List.of();
        }
    }

    /** jsoup compares classes without regard to case, and reads {@code ~=} as a regular expression. */
    private static String forJsoup(String part) {
        if (part.startsWith(".")) {
            return hasWord("class", part.substring(1));
        }
        int test = part.startsWith("[") ? part.indexOf("~=") : -1;
        return test < 0
                ? part
                : hasWord(part.substring(1, test), part.substring(test + 2).replaceAll("[]\"' ]", ""));
    }

    private static String hasWord(String attribute, String word) {
        return "[" + attribute + "~=(^|\\s)" + Pattern.quote(word.replace("\\", "")) + "(\\s|$)]";
    }

    private static List<String> parts(String selector) {
        return Css.SELECTOR_PART
                .matcher(selector)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static int specificity(String selector) {
        int specificity = (int)
                TYPE.matcher(Css.mapParts(selector, part -> " ")).results().count();
        for (String part : parts(selector)) {
            specificity += part.startsWith("#") ? 1 << 20 : part.equals(":not") ? 0 : 1 << 10;
        }
        return specificity;
    }

    private void settle(Element element, Map<String, String> inherited) {
        if (Dom.has(element, "style")) {
            add(element, Css.declarations(Dom.get(element, "style")), INLINE);
            Dom.remove(element, "style");
        }
        Map<String, Deque<String>> values = new LinkedHashMap<>();
        List<MatchedDeclaration> found = matches.remove(element);
        if (found != null) {
            found.sort(Comparator.comparing(
                            (MatchedDeclaration match) -> match.declaration().important())
                    .thenComparingInt(MatchedDeclaration::specificity));
            found.forEach(match -> longhands(
                    match.declaration(),
                    (property, value) -> values.computeIfAbsent(property, key -> new ArrayDeque<>())
                            .push(value)));
        }
        Map<String, String> variables = variables(values, inherited);
        StringJoiner others = new StringJoiner(";");
        values.forEach((property, strongestFirst) -> {
            if (!property.startsWith("--")) {
                List<String> filled = strongestFirst.stream()
                        .map(value -> substitute(value, variables))
                        .toList();
                if (!StyleProperties.isAttribute(element, property) || !present(element, property, filled)) {
                    others.add(property + ":" + filled.get(0));
                }
            }
        });
        if (others.length() > 0) {
            Dom.set(element, "style", others.toString());
        }
        for (String paint : List.of("fill", "stroke", "stop-color", "color")) {
            String value = Dom.get(element, paint);
            if (value.contains("var(") || value.contains("light-dark(")) {
                present(element, paint, List.of(substitute(value, variables)));
            }
        }
        Dom.children(element).forEach(child -> settle(child, variables));
    }

    private static void longhands(CssDeclaration declaration, BiConsumer<String, String> declare) {
        Matcher font = FONT.matcher(declaration.value());
        if (declaration.property().equals("font") && font.matches()) {
            declare.accept("font-style", font.group(1).matches(".*(italic|oblique).*") ? "italic" : "normal");
            declare.accept("font-weight", font.group(1).matches(".*(bold|[6-9]00).*") ? "bold" : "normal");
            declare.accept("font-size", font.group(2));
            declare.accept("font-family", font.group(3));
        } else if (declaration.property().equals("marker")) {
            StyleProperties.MARKERS.forEach(position -> declare.accept(position, declaration.value()));
        } else {
            declare.accept(
                    declaration.property().replace("text-decoration-line", "text-decoration"), declaration.value());
        }
    }

    /** Makes the strongest value that can be read the attribute, and says whether that is the strongest of all. */
    private static boolean present(Element element, String property, List<String> strongestFirst) {
        for (int i = 0; i < strongestFirst.size(); i++) {
            String value = property.equals("transform") ? plainTransform(strongestFirst.get(i)) : strongestFirst.get(i);
            if (INHERITING.contains(value) || (property.equals("transform") && value.equals("none"))) {
                Dom.remove(element, property);
                return i == 0;
            }
            // Unlike the attribute, CSS allows no space before a bracket.
            boolean spaced =
                    property.equals("transform") && SPACED_CALL.matcher(value).find();
            if (!spaced && StyleProperties.isReadable(property, value)) {
                Dom.set(element, property, value);
                return i == 0;
            }
        }
        return false;
    }

    private static String plainTransform(String value) {
        return ANGLE.matcher(value)
                .replaceAll(angle -> Lengths.shown(ColorValues.degrees(angle.group())))
                .replace("px", "")
                .replace("translateX(", "translate(")
                .replace("translateY(", "translate(0 ")
                .replaceAll("scaleX\\(([^)]*+)", "scale($1 1")
                .replace("scaleY(", "scale(1 ");
    }

    /** The custom properties, and with them the colour scheme, which is inherited in the same way. */
    private static Map<String, String> variables(Map<String, Deque<String>> values, Map<String, String> inherited) {
        if (values.keySet().stream().noneMatch(property -> property.startsWith("--") || property.equals(SCHEME))) {
            return inherited;
        }
        Map<String, String> variables = new HashMap<>(inherited);
        values.forEach((property, value) -> variables.put(property, substitute(value.getFirst(), variables)));
        return variables;
    }

    /** Fills in {@code var(--name, fallback)}, and {@code light-dark()} for a reader who prefers light. */
    private static String substitute(String value, Map<String, String> variables) {
        String scheme = variables.getOrDefault(SCHEME, "");
        boolean dark = scheme.contains("dark") && !scheme.contains("light");
        String filled = replaceCalls(value, "var(", (first, rest) -> variables.getOrDefault(first, rest));
        return replaceCalls(filled, "light-dark(", (first, rest) -> dark ? rest : first);
    }

    /** Replaces each call, innermost first, given its first argument and all the rest. */
    private static String replaceCalls(String value, String opening, BinaryOperator<String> replacement) {
        String result = value;
        for (int start = result.lastIndexOf(opening); start >= 0; start = result.lastIndexOf(opening, start - 1)) {
            int end = Css.find(result, start + opening.length(), ")");
            if (end == result.length() || result.length() > LONGEST_VALUE) {
                return "";
            }
            String arguments = result.substring(start + opening.length(), end);
            int comma = Css.find(arguments, 0, ",");
            String rest = arguments.substring(Math.min(comma + 1, arguments.length()));
            result = result.substring(0, start)
                    + replacement.apply(arguments.substring(0, comma).strip(), rest.strip())
                    + result.substring(end + 1);
        }
        return result;
    }
}
