package org.imxicons.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.svg.Css.Declaration;
import org.imxicons.svg.Css.Rule;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/**
 * Works stylesheets and {@code style} attributes into presentation attributes, so that measuring, recolouring and
 * rendering each have one place to look.
 */
final class Cascade {
    private static final Pattern PRESENTATION = Pattern.compile(
            "(fill|stroke|stop|flood|color|marker|font|clip|text)"
                    + "(-[a-z]+)*|opacity|display|visibility|overflow|mask|filter|paint-order|vector-effect|transform"
                    + "(-origin|-box)?|(letter|word)-spacing|(dominant|alignment)-baseline|baseline-shift|(shape|image)-rendering");
    private static final Pattern FONT =
            Pattern.compile("((?:(?:[a-z-]++|\\d00) ++){0,4})([\\d.]++[a-z%]++)(?: *+/ *+\\S++)? ++(.+)");
    private static final Pattern STRUCTURAL = Pattern.compile(":(root|not|is|empty|(first|last|only|nth)-.*)");
    private static final Pattern ONE_CLASS = Pattern.compile("\\.[-\\w]+");
    private static final Pattern TYPE = Pattern.compile("(?<![-\\w])[a-zA-Z]");
    private static final Set<String> INHERITING = Set.of("inherit", "unset", "");
    private static final int INLINE = Integer.MAX_VALUE;
    private static final int LONGEST_VALUE = 10_000;
    private static final int LONGEST_SELECTOR = 1_000;

    private record Match(Declaration declaration, int specificity) {}

    private final Element root;
    private final Map<String, List<Element>> byClass = new HashMap<>();
    private final IdentityHashMap<Element, List<Match>> matches = new IdentityHashMap<>();

    private Cascade(Element root) {
        this.root = root;
    }

    /** The tree with its styles worked in, for reading only: it is the tree itself where there are none. */
    static Element view(Element root) {
        boolean styled = Dom.all(root).stream().anyMatch(e -> Dom.is(e, "style") || Dom.has(e, "style"));
        return styled ? copy(root) : root;
    }

    static Element copy(Element original) {
        Element root = original.clone();
        new Cascade(root).apply();
        return root;
    }

    static List<String> classes(Element element) {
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
        for (Rule rule : Css.rules(sheet)) {
            if (outermost && rule.head().matches("(?i)@media\\s+(all|screen)|@layer\\b.*")) {
                match(rule.body(), false);
            } else if (!rule.head().startsWith("@")) {
                List<Declaration> declarations = Css.declarations(rule.body());
                for (String selector : Css.split(rule.head(), ",")) {
                    int specificity = specificity(selector);
                    select(selector).forEach(element -> add(element, declarations, specificity));
                }
            }
        }
    }

    private void add(Element element, List<Declaration> declarations, int specificity) {
        List<Match> found = matches.computeIfAbsent(element, key -> new ArrayList<>());
        declarations.forEach(declaration -> found.add(new Match(declaration, specificity)));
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
        Map<String, String> winners = new LinkedHashMap<>();
        List<Match> found = matches.remove(element);
        if (found != null) {
            found.sort(Comparator.comparing((Match match) -> match.declaration().important())
                    .thenComparingInt(Match::specificity));
            found.forEach(match -> declare(match.declaration(), winners));
        }
        Map<String, String> variables = variables(winners, inherited);
        StringJoiner others = new StringJoiner(";");
        winners.forEach((property, value) -> {
            if (property.length() < 40 && PRESENTATION.matcher(property).matches()) {
                present(element, property, substitute(value, variables));
            } else if (!property.startsWith("--")) {
                others.add(property + ":" + value);
            }
        });
        if (others.length() > 0) {
            Dom.set(element, "style", others.toString());
        }
        Dom.children(element).forEach(child -> settle(child, variables));
    }

    private static void declare(Declaration declaration, Map<String, String> winners) {
        Matcher font = FONT.matcher(declaration.value());
        if (declaration.property().equals("font") && font.matches()) {
            winners.put("font-style", font.group(1).matches(".*(italic|oblique).*") ? "italic" : "normal");
            winners.put("font-weight", font.group(1).matches(".*(bold|[6-9]00).*") ? "bold" : "normal");
            winners.put("font-size", font.group(2));
            winners.put("font-family", font.group(3));
        } else {
            winners.put(declaration.property(), declaration.value());
        }
    }

    private static void present(Element element, String property, String value) {
        if (INHERITING.contains(value) || (property.equals("transform") && value.equals("none"))) {
            Dom.remove(element, property);
        } else if (property.equals("transform")) {
            String plain = value.replaceAll("deg|px", "")
                    .replaceAll("translateX\\(", "translate(")
                    .replaceAll("translateY\\(", "translate(0 ")
                    .replaceAll("scaleX\\(([^)]*+)", "scale($1 1")
                    .replaceAll("scaleY\\(", "scale(1 ");
            Dom.set(element, property, plain);
        } else {
            Dom.set(element, property, value);
        }
    }

    private static Map<String, String> variables(Map<String, String> winners, Map<String, String> inherited) {
        if (winners.keySet().stream().noneMatch(property -> property.startsWith("--"))) {
            return inherited;
        }
        Map<String, String> variables = new HashMap<>(inherited);
        winners.forEach((property, value) -> variables.put(property, substitute(value, variables)));
        return variables;
    }

    /** Fills in {@code var(--name, fallback)}, innermost first. */
    private static String substitute(String value, Map<String, String> variables) {
        String result = value;
        for (int start = result.lastIndexOf("var("); start >= 0; start = result.lastIndexOf("var(", start - 1)) {
            int end = Css.find(result, start + 4, ")");
            if (end == result.length() || result.length() > LONGEST_VALUE) {
                return "";
            }
            String[] parts = result.substring(start + 4, end).split(",", 2);
            String filled = variables.getOrDefault(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
            result = result.substring(0, start) + filled + result.substring(end + 1);
        }
        return result;
    }
}
