package org.imxicons.definition.settings;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.imxicons.support.Decimals;

/** One list of {@code network.yaml}: the ways in which the versions of IMX spell a tag, a key or a value. */
public record NameList(List<String> names) {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** Whether the last tag of a path is one of these. */
    public boolean hasTagOf(String path) {
        for (String tag : names) {
            if (path.endsWith(tag)
                    && (path.length() == tag.length() || path.charAt(path.length() - tag.length() - 1) == '.')) {
                return true;
            }
        }
        return false;
    }

    /** Whether a key ends in one of these, apart from the number that a repeated child has. */
    public boolean hasEndingOf(String key) {
        int end = key.length();
        while (end > 0 && Character.isDigit(key.charAt(end - 1))) {
            end--;
        }
        end = end > 0 && key.charAt(end - 1) == '.' ? end - 1 : key.length();
        for (String ending : names) {
            if (key.startsWith(ending, end - ending.length())) {
                return true;
            }
        }
        return false;
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    /** Whether a value is one of these, in any letter case. */
    public boolean hasWord(String value) {
        for (String word : names) {
            if (word.equalsIgnoreCase(value)) {
                return true;
            }
        }
        return false;
    }

    /** The value of the first of these keys that is present, or an empty string. */
    public String text(Map<String, String> properties) {
        for (String key : names) {
            String value = properties.get(key);
            if (value != null) {
                return value;
            }
        }
        return "";
    }

    /** The first of these keys that is present, even if its value is empty. */
    public Optional<String> keyIn(Map<String, String> properties) {
        for (String key : names) {
            if (properties.containsKey(key)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    /** The value of the first of these keys that is present, or NaN. {@link #keyIn} tells absent from unreadable. */
    public double number(Map<String, String> properties) {
        String text = text(properties);
        return text.isEmpty() ? Double.NaN : Decimals.read(text);
    }

    /** The different puics that all of these keys list. */
    public List<String> puics(Map<String, String> properties) {
        Set<String> puics = new LinkedHashSet<>();
        properties.forEach((key, value) -> {
            for (String name : names) {
                if (startAlike(key, name) && isKey(key, name)) {
                    puics.addAll(words(value));
                }
            }
        });
        return List.copyOf(puics);
    }

    /** Each occurrence of these child elements, with its own properties. */
    public List<Map<String, String>> elements(Map<String, String> properties) {
        Map<String, Map<String, String>> occurrences = new LinkedHashMap<>();
        properties.forEach((key, value) -> {
            for (String name : names) {
                int end = startAlike(key, name) ? endOfOccurrence(key, name) : 0;
                if (end > 0) {
                    occurrences
                            .computeIfAbsent(key.substring(0, end), first -> new HashMap<>())
                            .put(key.substring(Math.min(end + 1, key.length())), value);
                }
            }
        });
        return List.copyOf(occurrences.values());
    }

    /** The words of a list such as {@code PassageRefs}. */
    public static List<String> words(String list) {
        return list.isEmpty() ? List.of() : List.of(SPACE.split(list, -1));
    }

    /** Most keys are ruled out by this, which is far cheaper than comparing them. */
    private static boolean startAlike(String key, String name) {
        return key.length() >= name.length() && key.charAt(0) == name.charAt(0);
    }

    /** Whether a key is this one, apart from the number that its first step has where that repeats. */
    private static boolean isKey(String key, String name) {
        int dot = name.indexOf('.');
        int step = dot < 0 ? name.length() : dot;
        int end = key.regionMatches(0, name, 0, step) ? endOfOccurrence(key, name.substring(0, step)) : 0;
        return end > 0 && key.substring(end).equals(name.substring(step));
    }

    /** Where {@code Child} or {@code Child.2} ends in a key that starts with it; otherwise 0. */
    private static int endOfOccurrence(String key, String child) {
        int end = child.length();
        if (!key.startsWith(child) || (key.length() > end && key.charAt(end) != '.')) {
            return 0;
        }
        if (key.length() > end + 1 && Character.isDigit(key.charAt(end + 1))) {
            int dot = key.indexOf('.', end + 1);
            return dot < 0 ? key.length() : dot;
        }
        return end;
    }
}
