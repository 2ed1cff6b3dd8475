package org.imxicons.compose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.drawing.Snippet.Anchor;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.rule.index.IndexedIcon;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;

/**
 * Fits the anchors of a bundled icon to a redrawing that does not declare them. Each bundled part is paired with the new
 * part that is most like it, and what went on the one goes on the same place of the other.
 */
final class AnchorFitting {
    /** A point within this share of a part's size from its edge, or outside it, keeps its distance to that edge. */
    private static final double EDGE = 0.1;

    /** How much a difference in width counts beside one in position. It pairs a post with a post, and not a head. */
    private static final double WIDTH_WEIGHT = 0.4;

    /** A part as it stands in its icon, with its position among the icon's parts and the x at which it starts. */
    private record Piece(int index, Snippet snippet, Box box, double start) {}

    private final Definitions definitions;
    private final SnippetBounds bounds;
    private final SnippetBounds originalBounds = new SnippetBounds();
    private final Map<IndexedIcon, Map<Integer, List<Anchor>>> byIcon = new ConcurrentHashMap<>();

    AnchorFitting(Definitions definitions, SnippetBounds bounds) {
        this.definitions = definitions;
        this.bounds = bounds;
    }

    /** The fitted anchors by the position of their part. They are measured from its start, before its transform. */
    Map<Integer, List<Anchor>> of(IndexedIcon entry) {
        return definitions.hasOverlay() ? byIcon.computeIfAbsent(entry, this::fit) : Map.of();
    }

    private Map<Integer, List<Anchor>> fit(IndexedIcon entry) {
        Set<String> wanted = entry.icon().keptAnchors(definitions.snippets());
        if (wanted.isEmpty()) {
            return Map.of();
        }
        List<Piece> before = pieces(entry.icon().originalParts(), true);
        List<Piece> after = pieces(entry.icon().parts(), false);
        Map<Integer, List<Piece>> paired = new HashMap<>();
        for (Piece old : before) {
            // A part without anchors, such as a letter beside the post, would only pull the others off their place.
            if (old.snippet().anchors().isEmpty()) {
                continue;
            }
            Piece heir = after.stream()
                    .min(Comparator.comparingDouble(piece -> difference(old, before, piece, after)))
                    .orElseThrow();
            paired.computeIfAbsent(heir.index(), first -> new ArrayList<>()).add(old);
        }
        Map<Integer, List<Anchor>> fitted = new HashMap<>();
        for (Piece heir : after) {
            List<Piece> olds = paired.getOrDefault(heir.index(), List.of());
            for (Piece old : olds) {
                for (Anchor anchor : old.snippet().anchors()) {
                    if (wanted.contains(anchor.name())) {
                        fitted.computeIfAbsent(heir.index(), first -> new ArrayList<>())
                                .add(moved(anchor, old, union(olds), heir, stampOn(anchor, entry)));
                    }
                }
            }
        }
        return fitted;
    }

    /** Moves an anchor so that the centre of its stamp has the same place on the new part as it had on the old ones. */
    private static Anchor moved(Anchor anchor, Piece old, Box from, Piece heir, Box stamp) {
        Box to = heir.box();
        double dx = stamp.x() + stamp.width() / 2;
        double dy = stamp.y() + stamp.height() / 2;
        double x = mapped(old.start() + anchor.x() + dx, from.x(), from.right(), to.x(), to.right()) - dx;
        // What is stacked on a post stays on the axis.
        double y = anchor.grows()
                ? anchor.y()
                : mapped(anchor.y() + dy, from.y(), from.bottom(), to.y(), to.bottom()) - dy;
        return new Anchor(
                anchor.name(), PartLayout.hundredths(x - heir.start()), PartLayout.hundredths(y), anchor.grows());
    }

    private static double mapped(double at, double start, double end, double newStart, double newEnd) {
        double edge = EDGE * (end - start);
        if (at <= start + edge) {
            return newStart + at - start;
        }
        return at >= end - edge ? newEnd + at - end : newStart + (at - start) * (newEnd - newStart) / (end - start);
    }

    /** What the first stamp on an anchor covers; a point where stamps are stacked from the anchor on, or there is none. */
    private Box stampOn(Anchor anchor, IndexedIcon entry) {
        List<Part> parts = entry.stamps().groups().stream()
                .map(group -> group.get(0))
                .filter(stamp -> !anchor.grows() && stamp.anchor().text().equals(anchor.name()))
                .findFirst()
                .map(Stamp::parts)
                .orElse(List.of());
        return bounds.of(new PartLayout(definitions, bounds, this, Pose.PLAIN).of(parts));
    }

    /** The least for a part that uses the same snippet, and otherwise by place along the icon and by width. */
    private static double difference(Piece old, List<Piece> before, Piece piece, List<Piece> after) {
        double distance = Math.abs(share(old.box(), union(before)) - share(piece.box(), union(after)));
        if (old.snippet().name().text().equals(piece.snippet().name().text())) {
            return distance - 1;
        }
        return distance
                + WIDTH_WEIGHT
                        * Math.abs(Math.log(
                                (old.box().height() + EDGE) / (piece.box().height() + EDGE)));
    }

    /** How far along the whole icon the centre of a part is, from 0 to 1. */
    private static double share(Box part, Box whole) {
        return whole.width() == 0 ? 0 : (part.x() + part.width() / 2 - whole.x()) / whole.width();
    }

    private static Box union(List<Piece> pieces) {
        return pieces.stream().map(Piece::box).reduce(Box::union).orElseThrow();
    }

    /** The parts that are always drawn. Of the bundled drawing it takes all, so that none of its anchors is missed. */
    private List<Piece> pieces(List<Part> parts, boolean original) {
        List<Piece> pieces = new ArrayList<>();
        double start = 0;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (original || !part.optional()) {
                Snippet current = definitions.snippet(part.snippet());
                Snippet snippet = original ? current.original() : current;
                String transform = "translate(" + Svg.number(start) + ") " + Objects.toString(part.transform(), "");
                PlacedPart placed = new PlacedPart(snippet, transform.strip(), "", false, null);
                pieces.add(new Piece(i, snippet, (original ? originalBounds : bounds).of(List.of(placed)), start));
                start += snippet.length();
            }
        }
        return pieces;
    }
}
