package org.imxicons.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.index.FoldedTable;

/** Finds the first of some properties that an object has, with keys spelled as freely as in a condition. */
public final class PropertyLookup {
    private static final int SPELLINGS = 512;

    private final int count;
    private final FoldedTable<Integer> ranks;

    PropertyLookup(List<Scalar> keys) {
        List<String> folded = new ArrayList<>();
        for (Scalar key : keys) {
            folded.add(CaseFolding.key(key.text()));
        }
        count = folded.size();
        ranks = new FoldedTable<>(SPELLINGS, key -> folded.indexOf(CaseFolding.key(key)));
    }

    /** Its value without surrounding space; empty where the object has none of them. */
    public String in(Map<String, ?> properties) {
        String[] found = new String[count];
        properties.forEach((key, value) -> {
            int rank = key == null || value == null ? -1 : ranks.get(key);
            if (rank >= 0) {
                found[rank] = String.valueOf(value).strip();
            }
        });
        for (String value : found) {
            if (value != null && !value.isEmpty()) {
                return value;
            }
        }
        return "";
    }
}
