package org.imxicons.design.load;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.imxicons.Icon;
import org.imxicons.compose.Statuses;
import org.imxicons.definition.drawing.Status;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.Connection;
import org.imxicons.imx.ImxObject;
import org.jspecify.annotations.Nullable;

/** Gives the objects of a situation their icons and symbols, once their places and sides are known. */
public final class SymbolChooser {
    /** How an object is drawn, or why it is not. The methods of {@code DesignObject} explain each part. */
    public record Symbols(
            @Nullable Icon icon,
            @Nullable Icon combined,
            boolean drawnByParent,
            @Nullable Icon unturned,
            @Nullable String status,
            @Nullable String whyNotPlaced) {}

    private final SituationModel situation;
    private final IconFinder finder;
    private final Statuses statuses;
    private final Map<ImxObject, IconFinder.Icons> icons = new HashMap<>();
    /** The paths of which some object has a place, or has a reason why it has none. */
    private final Set<String> placeablePaths = new HashSet<>();

    private final Set<String> pointPaths = new HashSet<>();
    private final Map<ImxObject, Integer> shades;

    public SymbolChooser(SituationModel situation, IconFinder finder, Statuses statuses) {
        this.situation = situation;
        this.finder = finder;
        this.statuses = statuses;
        Map<ImxObject, Integer> shadeCounts = new LinkedHashMap<>();
        for (LocatedObject object : situation.located()) {
            ImxObject imx = object.imx();
            if (imx.parent().isEmpty()) {
                finder.pointsIn(imx).forEach(point -> icons.put(point.imx(), point));
            }
            if (imx.isPoint()) {
                pointPaths.add(imx.path());
            } else {
                Icon icon = finder.iconOf(imx);
                icons.put(imx, new IconFinder.Icons(imx, icon, icon, false));
                if (object.placement().basis() != null && icon.shades() > 1) {
                    shadeCounts.put(imx, icon.shades());
                }
            }
            if (object.hasPlace() || object.whyNotPlaced().isPresent()) {
                placeablePaths.add(imx.path());
            }
        }
        shades = NeighbourShades.choose(shadeCounts, situation);
    }

    public Symbols of(LocatedObject object) {
        ImxObject imx = object.imx();
        IconFinder.Icons own = Objects.requireNonNull(icons.get(imx));
        Map<String, String> stage = statusHolder(imx).properties();
        Icon icon = own.icon();
        Icon drawn = null;
        String whyNotPlaced = object.whyNotPlaced().orElse(null);
        if (object.hasPlace() && whyNotPlaced == null && !own.drawnByParent()) {
            drawn = (object.side() == null ? own.symbol() : own.symbol().onSide(object.side())).withStatusOf(stage);
            drawn = shades.containsKey(imx) ? drawn.inShade(shades.get(imx)) : drawn;
        } else if (!object.hasPlace() && whyNotPlaced == null) {
            whyNotPlaced = whatIsLacking(imx, icon);
            icon = icon.isPlaceholder() ? null : icon;
        }
        Icon combined = own.symbol().equals(own.icon()) ? null : own.symbol();
        String status = statuses.of(stage).map(Status::name).orElse(null);
        return new Symbols(icon, combined, own.drawnByParent(), drawn, status, whyNotPlaced);
    }

    /** An object should have a place if others of its path do, or if the catalogue has a symbol for it. */
    private @Nullable String whatIsLacking(ImxObject object, Icon asLine) {
        if (situation.network.names().sections().placeOptional().hasTagOf(object.path())) {
            return null;
        }
        if (LocatedObject.statesGeometry(object, situation.network.names())) {
            return LocatedObject.UNUSABLE_COORDINATES;
        }
        boolean ofPoints = pointPaths.contains(object.path());
        if (!ofPoints && (placeablePaths.contains(object.path()) || !asLine.isPlaceholder())) {
            return "the file gives it no coordinates, fragments or limits";
        }
        return ofPoints || finder.hasPointIcon(object) ? "the file gives it no coordinates" : null;
    }

    /** The object whose properties give this one its status. */
    private ImxObject statusHolder(ImxObject object) {
        // A new connection can run over track that exists, and it is the track that a map shows.
        ImxObject track = situation
                .network
                .connection(object.puic())
                .map(Connection::mainPiece)
                .orElse(null);
        if (track != null && statuses.of(track.properties()).isPresent()) {
            return track;
        }
        ImxObject holder = object;
        while (holder.parent().isPresent() && statuses.of(holder.properties()).isEmpty()) {
            holder = holder.parent().get();
        }
        return holder;
    }
}
