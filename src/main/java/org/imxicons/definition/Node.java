package org.imxicons.definition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A piece of YAML with its place. Scalars stay as typed. Asking for the wrong shape gives nothing instead of failing:
 * the schema has reported it, and reading goes on so that one run finds everything.
 *
 * @param children a list's items, or a map's keys and values in turn
 */
record Node(Kind kind, Place place, String text, List<Node> children) {
    enum Kind {
        NULL,
        PLAIN,
        QUOTED,
        LIST,
        MAP
    }

    record Entry(Word key, Node value) {}

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,15}(\\.\\d*)?|\\.\\d+)");

    static Node nothing(Place place) {
        return new Node(Kind.NULL, place, "", List.of());
    }

    Node get(String key) {
        for (int i = 0; kind == Kind.MAP && i < children.size(); i += 2) {
            if (children.get(i).text.equals(key)) {
                return children.get(i + 1);
            }
        }
        return nothing(place);
    }

    List<Node> items() {
        return kind == Kind.LIST ? children : List.of();
    }

    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; kind == Kind.MAP && i < children.size(); i += 2) {
            Node key = children.get(i);
            entries.add(new Entry(new Word(key.text, key.place), children.get(i + 1)));
        }
        return entries;
    }

    boolean isScalar() {
        return kind == Kind.PLAIN || kind == Kind.QUOTED;
    }

    @Nullable
    Word word() {
        return isScalar() ? new Word(text, place) : null;
    }

    Word word(Word otherwise) {
        return isScalar() ? new Word(text, place) : otherwise;
    }

    /** A list's scalars, or a lone scalar. */
    List<Word> words() {
        List<Word> words = new ArrayList<>();
        for (Node item : kind == Kind.LIST ? children : List.of(this)) {
            if (item.isScalar()) {
                words.add(new Word(item.text, item.place));
            }
        }
        return List.copyOf(words);
    }

    /** A map's scalar values by key. */
    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Entry entry : entries()) {
            if (entry.value.isScalar()) {
                texts.put(entry.key.text(), entry.value.text);
            }
        }
        return texts;
    }

    boolean isTrue() {
        return text.equalsIgnoreCase("true");
    }

    boolean isNumber() {
        return kind == Kind.PLAIN && NUMBER.matcher(text).matches();
    }

    double number() {
        try {
            return kind == Kind.PLAIN ? Double.parseDouble(text) : 0;
        } catch (NumberFormatException reportedByTheSchema) {
            return 0;
        }
    }

    /** As plain maps, lists and strings. */
    Object plain() {
        return switch (kind) {
            case MAP -> plainMap();
            case LIST -> children.stream().map(Node::plain).toList();
            default -> text;
        };
    }

    Map<String, Object> plainMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        entries().forEach(entry -> map.put(entry.key.text(), entry.value.plain()));
        return map;
    }
}
