package org.imxicons.design.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.imxicons.Explanation;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.design.model.SituationModel;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.rule.Scopes;
import org.imxicons.rule.Subject;

/** Gives the objects of one design their icons, from a library and in one IMX version. */
public record IconFinder(IconLibrary library, String version, Function<ImxObject, Subject> subjects) {
    /** An object's own icon, and its symbol: that icon combined with those of the sub-objects that it holds. */
    public record Icons(ImxObject imx, Icon icon, Icon symbol, boolean drawnByParent) {}

    private static final int NO_HOLDER = -1;

    /** Chooses the version that the file states, or else the nearest that the library declares, unless it is strict. */
    public static String versionFor(
            Path file, Optional<String> ofFile, IconLibrary library, boolean strict, Consumer<Warning> warnings) {
        String stated = ofFile.orElseThrow(
                () -> new BadInputException(file + ": has no imxVersion; give one with --imx-version"));
        Optional<String> declared = library.findVersion(stated);
        if (declared.isPresent()) {
            return declared.get();
        }
        if (!stated.matches("\\d{1,6}(\\.\\d{1,6}){0,3}([-+][\\w.-]{1,40})?")) {
            throw new BadInputException(file + ": its imxVersion is not a version number; give one with --imx-version");
        }
        String nearest = library.nearestVersion(stated.replaceFirst("[-+].*", ""));
        if (strict) {
            throw new BadInputException(
                    file + ": IMX " + stated + " is not a declared version; the nearest is " + nearest);
        }
        warnings.accept(Warning.ofFile(WarningKind.UNDECLARED_VERSION, file.toString(), 0, stated, nearest));
        return nearest;
    }

    /** The same finder for the objects of a model, whose rules can look at all of it. */
    public IconFinder within(SituationModel situation) {
        Scopes scopes = new Scopes(situation.network.names());
        ImxSubject.Lookup lookup = ImxSubject.within(situation);
        return new IconFinder(library, version, object -> new ImxSubject(object, scopes, lookup));
    }

    /** Whether an object needs the icon of a point, a line or an area. One without coordinates lies along the track. */
    public static Icon.Geometry geometryOf(ImxObject object) {
        if (object.isPoint()) {
            return Icon.Geometry.POINT;
        }
        return object.polygons().isEmpty() ? Icon.Geometry.LINE : Icon.Geometry.AREA;
    }

    /** The point objects in an object's tree with their icons, in file order. */
    public List<Icons> pointsIn(ImxObject top) {
        List<Icons> points = new ArrayList<>();
        collect(top, NO_HOLDER, points);
        return points;
    }

    Icon iconOf(ImxObject object) {
        return library.resolveOrPlaceholder(version, object.path(), subjects.apply(object), geometryOf(object));
    }

    /** Whether the catalogue has icons for the point objects with this object's path. */
    boolean hasPointIcon(ImxObject object) {
        return library.find(version, object.path(), Map.of()).isPresent();
    }

    public Explanation explain(ImxObject object, Icon.Geometry geometry) {
        return library.explain(version, object.path(), subjects.apply(object), geometry);
    }

    /** {@code holder} is the position of the parent in {@code points}, if that may take this object into its icon. */
    private void collect(ImxObject object, int holder, List<Icons> points) {
        int position = NO_HOLDER;
        if (object.isPoint()) {
            Icon icon = iconOf(object);
            boolean held = holder != NO_HOLDER && points.get(holder).symbol().holds(icon);
            if (held) {
                Icons parent = points.get(holder);
                points.set(
                        holder,
                        new Icons(parent.imx(), parent.icon(), parent.symbol().combine(List.of(icon)), false));
            } else {
                position = points.size();
            }
            points.add(new Icons(object, icon, icon, held));
        }
        for (ImxObject child : object.children()) {
            collect(child, position, points);
        }
    }
}
