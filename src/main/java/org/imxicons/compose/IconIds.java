package org.imxicons.compose;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.imxicons.definition.drawing.Part;
import org.imxicons.rule.index.Match;
import org.imxicons.rule.index.VersionIndex;

/**
 * Writes a composition as its id and reads it back, so that an id alone is enough to draw it: the name, a dot before each
 * drawn value, and {@code .with.} before each sub-object, and last its {@link Pose}. In a value all but capitals and digits is written as
 * {@code _} and its bytes in hexadecimal, which keeps ids safe and never different by case alone.
 */
public final class IconIds {
    private static final String CHILD = ".with.";
    private static final String NO_VALUE = "-";
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private IconIds() {}

    public static String of(Composition composition) {
        StringBuilder id = new StringBuilder(composition.match().name());
        int count = composition.texts().size();
        while (count > 0 && composition.texts().get(count - 1).isEmpty()) {
            count--;
        }
        for (String text : composition.texts().subList(0, count)) {
            id.append('.').append(text.isEmpty() ? NO_VALUE : "");
            for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
                boolean plain = (b >= 'A' && b <= 'Z') || (b >= '0' && b <= '9');
                id.append(plain ? Character.toString(b) : "_" + HEX.toHexDigits(b));
            }
        }
        for (Composition child : composition.children()) {
            id.append(CHILD).append(of(child));
        }
        return id.append(composition.pose().suffix()).toString();
    }

    /** The composition with this id, where the version can draw it. Only the letter case of names may differ. */
    public static Optional<Composition> parse(String id, VersionIndex index, Composer composer) {
        String rest = id.strip();
        Pose pose = Pose.PLAIN;
        for (int dot = rest.lastIndexOf('.'); dot > 0 && !isValue(rest, dot + 1); dot = rest.lastIndexOf('.')) {
            Optional<Pose> more = pose.with(rest.substring(dot + 1), composer.statuses());
            if (more.isEmpty()) {
                break;
            }
            pose = more.get();
            rest = rest.substring(0, dot);
        }
        Pose asked = pose;
        return plain(rest, index, composer).map(plain -> composer.posed(plain, asked));
    }

    /** Whether the last word of an id, from this position, is a drawn value or the name of a sub-object's icon. */
    private static boolean isValue(String id, int start) {
        return id.indexOf('-', start + 1) < 0 || id.startsWith(CHILD, start - CHILD.length());
    }

    private static Optional<Composition> plain(String id, VersionIndex index, Composer composer) {
        Composition whole = null;
        for (String piece : id.split("\\.with\\.", Composition.MOST_CHILDREN + 1)) {
            Composition composition = single(piece, index, composer).orElse(null);
            if (composition == null || (whole != null && !whole.holds(composition))) {
                return Optional.empty();
            }
            whole = whole == null ? composition : whole.with(composition);
        }
        return Optional.ofNullable(whole).filter(composition -> of(composition).equalsIgnoreCase(id));
    }

    private static Optional<Composition> single(String id, VersionIndex index, Composer composer) {
        String[] words = id.split("\\.", -1);
        Match match = index.named(words[0]).orElse(null);
        if (match == null) {
            return Optional.empty();
        }
        List<String> texts = new ArrayList<>();
        for (Part part : Composition.valueParts(match)) {
            String text = texts.size() + 1 < words.length ? decoded(words[texts.size() + 1]) : "";
            texts.add(composer.canShow(text, part) ? text : "");
        }
        return Optional.of(new Composition(match, List.copyOf(texts)));
    }

    private static String decoded(String word) {
        try {
            return word.equals(NO_VALUE) ? "" : URLDecoder.decode(word.replace('_', '%'), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            // The id is then refused, because it differs from the one that is written for the result.
            return "";
        }
    }
}
