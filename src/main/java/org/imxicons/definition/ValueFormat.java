package org.imxicons.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Rewrites a value before it is drawn, by the first rewrite whose regular expression matches all of it. */
public record ValueFormat(Word name, List<Rewrite> rewrites) {
    public record Rewrite(Word match, Word show) {
        public Pattern pattern() {
            return Pattern.compile(match.text(), Pattern.CASE_INSENSITIVE);
        }
    }

    static ValueFormat of(Word name, Node list) {
        Word empty = new Word("", name.place());
        List<Rewrite> rewrites = new ArrayList<>();
        for (Node rewrite : list.items()) {
            rewrites.add(new Rewrite(
                    rewrite.get("match").word(empty), rewrite.get("show").word(empty)));
        }
        return new ValueFormat(name, List.copyOf(rewrites));
    }
}
