package org.imxicons.definition.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.definition.yaml.YamlNode.Kind;
import org.imxicons.error.BadInputException;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds {@link YamlNode}s from the parser's events, so that no scalar is retyped and no duplicate key is lost. */
public final class YamlReader {
    private static final int DEEPEST = 50;
    /** An alias counts as all that it stands for. */
    private static final int MOST_NODES = 250_000;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private static final String NO_BREAK_CAUSE =
            "a no-break space, as copied from a web page or Word, where YAML needs an ordinary one";

    /** One in the indentation, or after the dash or the first colon of a line. */
    private static final Pattern NO_BREAK_SPACE = Pattern.compile("[ -]*+(?:[\\w.@]++:)?[\\u00a0\\u2007\\u202f]");

    private static final Pattern BARE_COLOR = Pattern.compile("[^#{\\[]*+[{\\[][^#]*+(?<= )(#\\p{XDigit}{3,8})\\b");

    private record Anchored(YamlNode node, int size, int height) {}

    private final String file;
    private final Findings findings;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private Place place;
    private int nodes;
    private int deepest;

    private YamlReader(String file, String text, Findings findings) {
        this.file = file;
        this.findings = findings;
        this.place = new Place(file, 1, 1);
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        this.events = new ParserImpl(settings, new StreamReader(settings, text));
    }

    /** The file's content; nothing where it is empty or, after a finding, cannot be parsed. */
    public static YamlNode read(String file, String text, Findings findings) {
        YamlReader reader = new YamlReader(file, text, findings);
        try {
            return reader.document();
        } catch (MarkedYamlEngineException e) {
            Place place = reader.placeOf(e.getProblemMark());
            int first = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(place.line());
            if (!reportHiddenCause(file, text, Math.min(first, place.line() - 1), place.line(), findings)) {
                findings.error(
                        place,
                        explain(
                                e,
                                text.lines().skip(place.line() - 1L).findFirst().orElse(""),
                                place));
            }
        } catch (ReaderException e) {
            int at = Math.max(0, text.indexOf(e.getCodePoint()));
            int line = (int) text.chars().limit(at).filter(c -> c == '\n').count() + 1;
            findings.error(
                    new Place(file, line, at - text.lastIndexOf('\n', at)),
                    "not valid YAML: control character " + e.getCodePoint());
        } catch (YamlEngineException | NumberFormatException e) {
            findings.error(reader.place, "not valid YAML: " + e.getMessage());
        } catch (BadInputException e) {
            findings.error(reader.place, String.valueOf(e.getMessage()));
        }
        findings.unreadable(text);
        return YamlNode.nothing(reader.place);
    }

    /** A no-break space or a bare colour throws the parser off, which notices only further on. */
    private static boolean reportHiddenCause(String file, String text, int firstLine, int lastLine, Findings findings) {
        int number = Math.max(1, firstLine);
        for (String line : text.lines().limit(lastLine).skip(number - 1L).toList()) {
            Matcher space = NO_BREAK_SPACE.matcher(line);
            Matcher color = BARE_COLOR.matcher(line);
            if (space.lookingAt()) {
                findings.error(new Place(file, number, space.end()), NO_BREAK_CAUSE);
                return true;
            }
            if (color.lookingAt()) {
                findings.error(
                        new Place(file, number, color.start(1) + 1),
                        "# starts a comment, so a colour needs quotes: \"" + color.group(1) + "\"");
                return true;
            }
            number++;
        }
        return false;
    }

    private static String explain(MarkedYamlEngineException failure, String line, Place place) {
        if (line.matches(" *\t.*")) {
            return "a tab is used to indent; YAML needs spaces";
        }
        if (String.valueOf(failure.getContext()).contains("alias")) {
            return "a bare * starts a YAML alias; for any value write \"*\" in quotes";
        }
        if (line.startsWith("@", place.column() - 1)) {
            return "a word cannot start with @ in YAML; leave the @ out or use quotes";
        }
        if (String.valueOf(failure.getProblem()).startsWith("mapping values") && line.matches(".*: .*: .*")) {
            return "not valid YAML: text with a colon in it needs quotes";
        }
        String start = failure.getContextMark()
                .filter(mark -> failure.getContext() != null)
                .map(mark -> " (" + failure.getContext() + " from line " + (mark.getLine() + 1) + ")")
                .orElse("");
        return "not valid YAML: " + failure.getProblem() + start;
    }

    private YamlNode document() {
        YamlNode content = YamlNode.nothing(place);
        while (events.hasNext()) {
            if (next() instanceof NodeEvent start) {
                YamlNode document = node(start, 1);
                if (content.kind() == Kind.NULL) {
                    content = document;
                } else if (document.kind() != Kind.NULL) {
                    findings.error(document.place(), "a second YAML document; a file holds only one");
                }
            }
        }
        return content;
    }

    private YamlNode node(NodeEvent event, int depth) {
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw new BadInputException(
                        "alias *" + alias.getAlias().getValue() + " has no finished anchor before it");
            }
            count(anchored.size(), depth + anchored.height());
            return anchored.node();
        }
        int before = nodes;
        int deepestBefore = deepest;
        deepest = 0;
        count(1, depth);
        YamlNode node = event instanceof ScalarEvent scalar ? scalar(scalar) : collection(event, depth);
        Anchored anchored = new Anchored(node, nodes - before, deepest - depth);
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private void count(int more, int depth) {
        nodes += more;
        deepest = Math.max(deepest, depth);
        if (depth > DEEPEST) {
            throw new BadInputException("nested more than " + DEEPEST + " levels deep");
        }
        if (nodes > MOST_NODES) {
            throw new BadInputException("more than " + MOST_NODES + " values, counting what aliases stand for");
        }
    }

    private YamlNode scalar(ScalarEvent event) {
        if (event.isPlain() && NULLS.contains(event.getValue())) {
            return YamlNode.nothing(place);
        }
        if (event.isPlain() && isSplitByNoBreakSpace(event.getValue())) {
            findings.warning(place, NO_BREAK_CAUSE);
        }
        return new YamlNode(event.isPlain() ? Kind.PLAIN : Kind.QUOTED, place, event.getValue(), List.of());
    }

    /** Within a sentence one may be meant; at the edge of a word, or after a colon or a dash, it is not. */
    private static boolean isSplitByNoBreakSpace(String text) {
        int at = Math.max(text.indexOf('\u00a0'), Math.max(text.indexOf('\u2007'), text.indexOf('\u202f')));
        return at >= 0 && (NO_BREAK_SPACE.matcher(text).lookingAt() || at == text.length() - 1);
    }

    private YamlNode collection(NodeEvent start, int depth) {
        Place opened = place;
        List<YamlNode> children = new ArrayList<>();
        for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
            children.add(node((NodeEvent) event, depth + 1));
        }
        return start instanceof MappingStartEvent
                ? new YamlNode(Kind.MAP, opened, "", distinct(children))
                : new YamlNode(Kind.LIST, opened, "", List.copyOf(children));
    }

    /** Keys and values without duplicates, and with what {@code <<} merges in. */
    private List<YamlNode> distinct(List<YamlNode> pairs) {
        Map<String, YamlNode> seen = new HashMap<>();
        List<YamlNode> kept = new ArrayList<>();
        List<YamlNode> merged = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i += 2) {
            YamlNode key = pairs.get(i);
            YamlNode value = pairs.get(i + 1);
            @Nullable YamlNode first = seen.putIfAbsent(key.text(), key);
            if (!key.isScalar()) {
                findings.error(key.place(), "a key must be a word");
            } else if (first != null) {
                findings.error(
                        key.place(),
                        "duplicate key '" + key.text() + "', first on line "
                                + first.place().line());
            } else if (key.text().equals("<<")) {
                merged.addAll(value.kind() == Kind.LIST ? value.items() : List.of(value));
            } else {
                kept.addAll(List.of(key, value));
            }
        }
        for (YamlNode map : merged) {
            if (map.kind() != Kind.MAP) {
                findings.error(map.place(), "<< merges maps only");
                continue;
            }
            for (int i = 0; i < map.children().size(); i += 2) {
                YamlNode key = map.children().get(i);
                if (seen.putIfAbsent(key.text(), key) == null) {
                    kept.addAll(map.children().subList(i, i + 2));
                }
            }
        }
        return List.copyOf(kept);
    }

    private Event next() {
        Event event = events.next();
        place = placeOf(event.getStartMark());
        return event;
    }

    private Place placeOf(Optional<Mark> mark) {
        return mark.map(at -> new Place(file, at.getLine() + 1, at.getColumn() + 1))
                .orElse(place);
    }
}
