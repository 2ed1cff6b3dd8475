package org.imxicons.definition.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A piece of YAML with its place. Scalars stay as typed. Asking for the wrong shape gives nothing instead of failing:
 * the schema has reported it, and reading goes on so that one run finds everything.
 *
 * @param children a list's items, or a map's keys and values in turn
 */
public record YamlNode(Kind kind, Place place, String text, List<YamlNode> children) {
    public enum Kind {
        NULL,
        PLAIN,
        QUOTED,
        LIST,
        MAP
    }

    public record Entry(Scalar key, YamlNode value) {}

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d{1,15}(\\.\\d*)?|\\.\\d+)");
    private static final Pattern NUMBER =
            Pattern.compile(DECIMAL + "([eE][-+]?\\d{1,2})?|0x\\p{XDigit}{1,12}|0o[0-7]{1,16}");

    public static YamlNode nothing(Place place) {
        return new YamlNode(Kind.NULL, place, "", List.of());
    }

    public static YamlNode plain(String text, Place place) {
        return new YamlNode(Kind.PLAIN, place, text, List.of());
    }

    public static YamlNode quoted(String text, Place place) {
        return new YamlNode(Kind.QUOTED, place, text, List.of());
    }

    public YamlNode get(String key) {
        int at = indexOf(key);
        return at < 0 ? nothing(place) : children.get(at + 1);
    }

    public boolean has(String key) {
        return indexOf(key) >= 0;
    }

    /** A key of this map with its own place, and its value. The map must have it. */
    public Entry entry(String key) {
        int at = indexOf(key);
        return new Entry(new Scalar(key, children.get(at).place), children.get(at + 1));
    }

    private int indexOf(String key) {
        for (int i = 0; kind == Kind.MAP && i < children.size(); i += 2) {
            if (children.get(i).text.equals(key)) {
                return i;
            }
        }
        return -1;
    }

    public List<YamlNode> items() {
        return kind == Kind.LIST ? children : List.of();
    }

    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; kind == Kind.MAP && i < children.size(); i += 2) {
            YamlNode key = children.get(i);
            entries.add(new Entry(new Scalar(key.text, key.place), children.get(i + 1)));
        }
        return entries;
    }

    public boolean isScalar() {
        return kind == Kind.PLAIN || kind == Kind.QUOTED;
    }

    public @Nullable Scalar scalar() {
        return isScalar() ? new Scalar(text, place) : null;
    }

    public Scalar scalar(Scalar otherwise) {
        return isScalar() ? new Scalar(text, place) : otherwise;
    }

    /** A list's scalars, or a lone scalar. */
    public List<Scalar> scalars() {
        List<Scalar> words = new ArrayList<>();
        for (YamlNode item : kind == Kind.LIST ? children : List.of(this)) {
            if (item.isScalar()) {
                words.add(new Scalar(item.text, item.place));
            }
        }
        return List.copyOf(words);
    }

    /** A map's scalar values by key. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Entry entry : entries()) {
            if (entry.value.isScalar()) {
                texts.put(entry.key.text(), entry.value.text);
            }
        }
        return texts;
    }

    public boolean isTrue() {
        return text.equalsIgnoreCase("true");
    }

    /** Whether it is a number in plain digits, such as {@code -2.5}. */
    public boolean isDecimal() {
        return kind == Kind.PLAIN && DECIMAL.matcher(text).matches();
    }

    /** Whether it is a number in any of YAML's notations, also {@code 1e3}, {@code 0x10} or {@code 0o17}. */
    public boolean isNumber() {
        return kind == Kind.PLAIN && NUMBER.matcher(text).matches();
    }

    public double number(double otherwise) {
        return isScalar() ? number() : otherwise;
    }

    public double number() {
        try {
            int radix = text.startsWith("0x") ? 16 : text.startsWith("0o") ? 8 : 10;
            return kind != Kind.PLAIN
                    ? 0
                    : radix == 10 ? Double.parseDouble(text) : (double) Long.parseLong(text.substring(2), radix);
        } catch (NumberFormatException reportedByTheSchema) {
            return 0;
        }
    }

    /** This with another laid over it: maps are merged key by key, and anything else is replaced. */
    public YamlNode with(YamlNode over) {
        if (kind != Kind.MAP || over.kind != Kind.MAP) {
            return over.kind == Kind.NULL ? this : over;
        }
        List<YamlNode> merged = new ArrayList<>();
        for (int i = 0; i < children.size(); i += 2) {
            merged.add(children.get(i));
            merged.add(children.get(i + 1).with(over.get(children.get(i).text)));
        }
        for (int i = 0; i < over.children.size(); i += 2) {
            if (get(over.children.get(i).text).kind == Kind.NULL) {
                merged.addAll(over.children.subList(i, i + 2));
            }
        }
        return new YamlNode(Kind.MAP, over.place, "", merged);
    }

    /** A map with just the keys that pass a test. */
    public YamlNode only(Predicate<String> key) {
        List<YamlNode> kept = new ArrayList<>();
        for (int i = 0; kind == Kind.MAP && i < children.size(); i += 2) {
            if (key.test(children.get(i).text)) {
                kept.addAll(children.subList(i, i + 2));
            }
        }
        return new YamlNode(Kind.MAP, place, "", kept);
    }

    /** A map with this value under a key, which comes last if it is new. */
    public YamlNode with(String key, YamlNode value) {
        List<YamlNode> pairs = new ArrayList<>(children);
        if (has(key)) {
            pairs.set(indexOf(key) + 1, value);
        } else {
            pairs.addAll(List.of(plain(key, value.place), value));
        }
        return new YamlNode(Kind.MAP, place, "", pairs);
    }

    /** A scalar of the same kind and place with other text. */
    public YamlNode saying(String otherText) {
        return new YamlNode(isScalar() ? kind : Kind.PLAIN, place, otherText, List.of());
    }

    /** As plain maps, lists and strings. */
    private Object toJava() {
        return switch (kind) {
            case MAP -> plainMap();
            case LIST -> children.stream().map(YamlNode::toJava).toList();
            default -> text;
        };
    }

    public Map<String, Object> plainMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        entries().forEach(entry -> map.put(entry.key.text(), entry.value.toJava()));
        return map;
    }
}
