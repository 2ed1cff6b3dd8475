package org.imxicons.publish;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.Explanation;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.ImxReader;
import org.jspecify.annotations.Nullable;

/**
 * An IMX design together with the rules that give its objects their icons.
 *
 * @param version the declared version that its objects are resolved with, which may differ from the file's own
 */
public record Design(ImxReader reader, IconLibrary library, String version) {
    /** The point objects in an object's tree with their icons, in file order. */
    public List<ResolvedObject> resolve(ImxObject top) {
        List<ResolvedObject> resolved = new ArrayList<>();
        collect(top, iconOf(top), false, resolved);
        return resolved;
    }

    /** Why an object gets its icon. */
    public Explanation explain(ImxObject object) {
        return library.explain(version, object.path(), object.properties());
    }

    private void collect(ImxObject object, @Nullable Icon icon, boolean drawnByParent, List<ResolvedObject> resolved) {
        int position = resolved.size();
        Icon combined = null;
        for (ImxObject child : object.children()) {
            Icon childIcon = iconOf(child);
            boolean held = false;
            // One by one, because each takes room. An icon that is itself part of another holds none.
            Icon whole = combined == null ? icon : combined;
            if (whole != null && childIcon != null && !drawnByParent && whole.holds(childIcon)) {
                combined = whole.combine(List.of(childIcon));
                held = true;
            }
            collect(child, childIcon, held, resolved);
        }
        if (icon != null) {
            resolved.add(position, new ResolvedObject(object, icon, combined, drawnByParent));
        }
    }

    private @Nullable Icon iconOf(ImxObject object) {
        return object.isPoint() ? library.resolveOrPlaceholder(version, object.path(), object.properties()) : null;
    }
}
