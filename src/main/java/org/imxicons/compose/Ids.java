package org.imxicons.compose;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.imxicons.definition.Part;
import org.imxicons.match.Match;
import org.imxicons.match.VersionIndex;

/**
 * Writes a figure as its id and reads it back, so that an id alone is enough to draw it: the name, a dot before each
 * drawn value, and {@code .with.} before each sub-object. In a value all but capitals and digits is written as
 * {@code _} and its bytes in hexadecimal, which keeps ids safe and never different by case alone.
 */
public final class Ids {
    private static final String CHILD = ".with.";
    private static final String NO_VALUE = "-";
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Ids() {}

    public static String of(Figure figure) {
        StringBuilder id = new StringBuilder(figure.match().name());
        int count = figure.texts().size();
        while (count > 0 && figure.texts().get(count - 1).isEmpty()) {
            count--;
        }
        for (String text : figure.texts().subList(0, count)) {
            id.append('.').append(text.isEmpty() ? NO_VALUE : "");
            for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
                boolean plain = (b >= 'A' && b <= 'Z') || (b >= '0' && b <= '9');
                id.append(plain ? Character.toString(b) : "_" + HEX.toHexDigits(b));
            }
        }
        for (Figure child : figure.children()) {
            id.append(CHILD).append(of(child));
        }
        return id.toString();
    }

    /** The figure with this id, where the version can draw it. Only the letter case of names may differ. */
    public static Optional<Figure> parse(String id, VersionIndex index, Composer composer) {
        Figure whole = null;
        for (String piece : id.strip().split("\\.with\\.", Figure.MOST_CHILDREN + 1)) {
            Figure figure = single(piece, index, composer).orElse(null);
            if (figure == null || (whole != null && !whole.holds(figure))) {
                return Optional.empty();
            }
            whole = whole == null ? figure : whole.with(figure);
        }
        return Optional.ofNullable(whole).filter(figure -> of(figure).equalsIgnoreCase(id.strip()));
    }

    private static Optional<Figure> single(String id, VersionIndex index, Composer composer) {
        String[] words = id.split("\\.", -1);
        Match match = index.named(words[0]).orElse(null);
        if (match == null) {
            return Optional.empty();
        }
        List<String> texts = new ArrayList<>();
        for (Part part : Figure.valueParts(match)) {
            String text = texts.size() + 1 < words.length ? decoded(words[texts.size() + 1]) : "";
            texts.add(composer.canShow(text, part) ? text : "");
        }
        return Optional.of(new Figure(match, List.copyOf(texts), List.of()));
    }

    private static String decoded(String word) {
        if (word.equals(NO_VALUE)) {
            return "";
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < word.length()) {
            boolean escaped = word.charAt(at) == '_'
                    && at + 2 < word.length()
                    && HexFormat.isHexDigit(word.charAt(at + 1))
                    && HexFormat.isHexDigit(word.charAt(at + 2));
            bytes.write(escaped ? HexFormat.fromHexDigits(word, at + 1, at + 3) : word.charAt(at));
            at += escaped ? 3 : 1;
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
