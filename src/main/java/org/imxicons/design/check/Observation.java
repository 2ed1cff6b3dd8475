package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.entry.InspectionKind;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.jspecify.annotations.Nullable;

/**
 * Something that a check judges: an object, or what an inspection saw.
 *
 * @param where its file, line and situation; its path is empty if it is about a file
 * @param object null where it is about a file, or about an element that was not read as an object
 * @param values what was measured, under keys such as {@code found.metres}
 * @param related the other objects that it involves. A check that yields to this one is silenced on these too
 */
public record Observation(
        Mention where, @Nullable ImxObject object, Map<String, String> values, List<ImxObject> related) {
    static Observation of(ImxObject object) {
        return new Observation(ObjectNames.mention(object), object, Map.of(), List.of());
    }

    /** An observation about a line of a file, or with line 0 about the whole file. */
    static Observation ofFile(String file, int line) {
        return new Observation(new Mention(file, line, "", "", "", "", ""), null, Map.of(), List.of());
    }

    /** A copy with one more value, whose name {@link InspectionKind} must list. */
    Observation with(String name, Object value) {
        Map<String, String> more = new HashMap<>(values);
        more.put(InspectionKind.PREFIX + name, value.toString());
        return new Observation(where, object, more, related);
    }

    /** A copy with more related objects. */
    Observation involving(Collection<ImxObject> others) {
        List<ImxObject> more = new ArrayList<>(related);
        more.addAll(others);
        return new Observation(where, object, values, more);
    }
}
