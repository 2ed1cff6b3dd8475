package org.imxicons.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.imxicons.Explanation;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxObject;

/** A library together with the version that one design is resolved in. */
record IconFinder(IconLibrary library, String version) {
    private static final int NO_HOLDER = -1;

    /** Chooses the version: the one that is asked for, else the file's, else the nearest that is declared. */
    static IconFinder of(Path file, Optional<String> ofFile, IconLibrary library, ReadOptions options) {
        if (options.version != null) {
            return new IconFinder(library, library.version(options.version));
        }
        String stated = ofFile.orElseThrow(
                () -> new BadInputException(file + ": has no imxVersion; give one with --imx-version"));
        return new IconFinder(
                library, library.findVersion(stated).orElseGet(() -> standIn(file, stated, library, options)));
    }

    /** The point objects in an object's tree with their icons, in file order. */
    List<PointObject> pointsIn(ImxObject top) {
        List<PointObject> points = new ArrayList<>();
        collect(top, NO_HOLDER, points);
        return points;
    }

    Icon iconOf(ImxObject object, Icon.Geometry geometry) {
        return library.resolveOrPlaceholder(version, object.path(), new ImxSubject(object), geometry);
    }

    Explanation explain(ImxObject object, Icon.Geometry geometry) {
        return library.explain(version, object.path(), new ImxSubject(object), geometry);
    }

    /** {@code holder} is the position of the parent in {@code points}, if that may take this object into its icon. */
    private void collect(ImxObject object, int holder, List<PointObject> points) {
        int position = NO_HOLDER;
        if (object.isPoint()) {
            Icon icon = iconOf(object, Icon.Geometry.POINT);
            boolean held = holder != NO_HOLDER && points.get(holder).symbol().holds(icon);
            if (held) {
                PointObject parent = points.get(holder);
                points.set(
                        holder,
                        new PointObject(
                                parent.imx(), parent.icon(), parent.symbol().combine(List.of(icon)), false));
            } else {
                position = points.size();
            }
            points.add(new PointObject(object, icon, icon, held));
        }
        for (ImxObject child : object.children()) {
            collect(child, position, points);
        }
    }

    private static String standIn(Path file, String stated, IconLibrary library, ReadOptions options) {
        if (!stated.matches("\\d{1,6}(\\.\\d{1,6}){0,3}([-+][\\w.-]{1,40})?")) {
            throw new BadInputException(file + ": its imxVersion is not a version number; give one with --imx-version");
        }
        String nearest = library.nearestVersion(stated.replaceFirst("[-+].*", ""));
        String problem = file + ": IMX " + stated + " is not a declared version";
        if (options.strict) {
            throw new BadInputException(problem + "; the nearest is " + nearest);
        }
        options.warnings.accept(problem + "; using the icons of " + nearest);
        return nearest;
    }
}
