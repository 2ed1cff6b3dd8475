package org.imxicons.publish;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.Explanation;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.ImxReader;

/**
 * An IMX design together with the rules that give its objects their icons.
 *
 * @param version the declared version that its objects are resolved with, which may differ from the file's own
 */
public record Design(ImxReader reader, IconLibrary library, String version) {
    private static final int NO_HOLDER = -1;

    /** The point objects in an object's tree with their icons, in file order. */
    public List<ResolvedObject> resolve(ImxObject top) {
        List<ResolvedObject> resolved = new ArrayList<>();
        collect(top, NO_HOLDER, resolved);
        return resolved;
    }

    /** Why an object gets its icon. */
    public Explanation explain(ImxObject object) {
        return library.explain(version, object.path(), object.properties());
    }

    /** {@code holder} is the position of the parent in {@code resolved}, if that may take this object into its icon. */
    private void collect(ImxObject object, int holder, List<ResolvedObject> resolved) {
        int position = NO_HOLDER;
        if (object.isPoint()) {
            Icon icon = library.resolveOrPlaceholder(version, object.path(), object.properties());
            boolean held = holder != NO_HOLDER && resolved.get(holder).symbol().holds(icon);
            if (held) {
                resolved.set(holder, resolved.get(holder).combinedWith(icon));
            } else {
                position = resolved.size();
            }
            resolved.add(new ResolvedObject(object, icon, null, held));
        }
        for (ImxObject child : object.children()) {
            collect(child, position, resolved);
        }
    }
}
