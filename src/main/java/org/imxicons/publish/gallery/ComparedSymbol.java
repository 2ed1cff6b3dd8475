package org.imxicons.publish.gallery;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.imxicons.compose.Composition;
import org.imxicons.compose.Engine;
import org.imxicons.compose.Pose;
import org.imxicons.definition.drawing.PaintRule;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.drawing.ValueFormat;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.Catalogue;
import org.imxicons.definition.version.Version.Derivation;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.Match;
import org.imxicons.rule.index.VersionIndex;
import org.imxicons.svg.Svg;

/** An icon, a line, an area or a stamp in one version of one set, with all that a comparison looks at. */
record ComparedSymbol(Engine engine, VersionIndex index, Declaration<?> entry) {
    static final String CONDITIONS = "Conditions";
    static final String ANCHORS = "Anchors";

    /**
     * One of the ways in which a symbol can appear.
     *
     * @param values gives the value to draw for each folded key
     * @param stamp the name of a stamp to add, or nothing
     */
    record Variant(String caption, UnaryOperator<String> values, String stamp, UnaryOperator<Pose> pose) {}

    /** The symbol by itself. A stamp is drawn without an icon, so that a change to the icon is not taken for its own. */
    Composition alone(Variant variant) {
        if (entry instanceof Stamp stamp) {
            Catalogue only = new Catalogue(index.catalogue().version(), List.of(stamp.asIcon()), List.of(), List.of());
            VersionIndex own = new VersionIndex(only, engine.definitions().snippets());
            return compose(new Match(own.entries().get(0), 0), variant);
        }
        String name = entry.name().text();
        return compose(
                index.named(name + variant.stamp).or(() -> index.named(name)).orElseThrow(), variant);
    }

    /** The symbol as a user meets it, which for a stamp is on the first icon that takes it. */
    Composition inUse(Variant variant) {
        return index.entries().stream()
                .filter(icon -> icon.stamps().groups().stream().anyMatch(group -> group.contains(entry)))
                .flatMap(icon -> index.named(icon.icon().name().text() + entry.name()).stream())
                .findFirst()
                .map(match -> compose(match, variant))
                .orElseGet(() -> alone(variant));
    }

    private Composition compose(Match match, Variant variant) {
        Composition plain = engine.composer().compose(match.withValues(variant.values));
        return engine.composer().posed(plain, variant.pose.apply(plain.pose()));
    }

    /** Within one set, symbols for which this is equal have the same pictures. */
    String drawing() {
        return entry.parts() + " " + (entry instanceof IconDefinition icon ? icon.paint() : "");
    }

    /** What matters about it and may not show in a picture, in words, by heading. */
    Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(CONDITIONS, lines(entry.rules().stream().map(this::inWords).sorted()));
        facts.put("Drawn values", lines(entry.parts().stream().flatMap(this::drawnValue)));
        facts.put(
                ANCHORS,
                lines(snippets()
                        .flatMap(snippet -> snippet.anchors().stream())
                        .map(anchor -> at(anchor.name(), anchor.x(), anchor.y()) + (anchor.grows() ? ", grows" : ""))));
        String length =
                ", length " + Svg.number(snippets().mapToDouble(Snippet::length).sum());
        if (entry instanceof Stamp stamp) {
            facts.put("Goes on", stamp.anchor() + length);
            facts.put("Group", stamp.group());
        } else if (entry instanceof IconDefinition icon) {
            IconDefinition.Joint joint = icon.joins();
            facts.put("Goes on", joint == null ? "" : at(joint.anchor().text(), joint.x(), joint.y()) + length);
            Set<String> kept = icon.keptAnchors(engine.definitions().snippets());
            facts.put("Anchors kept from the bundled icon", lines(kept.stream().sorted()));
            facts.put("Prominence", icon.about().prominence());
            PaintRule paint = icon.paint();
            if (paint != null) {
                facts.put("Layer", "level " + paint.level() + (paint.hidden() ? ", hidden" : ""));
                facts.put("Label", fields(Stream.ofNullable(paint.label())));
                facts.put("Ticks", fields(paint.ticks().stream()));
                facts.put("Marks", fields(paint.marks().stream()));
            }
        }
        return facts;
    }

    private String inWords(Rule rule) {
        List<Condition> stated =
                Derivation.asStated(rule.conditions(), index.catalogue().derivations());
        return rule.path()
                + (stated.isEmpty() ? "" : " when ")
                + stated.stream().map(Condition::toString).sorted().collect(joining(", "))
                + (rule.priority() == 0 ? "" : ", with priority " + rule.priority());
    }

    private Stream<String> drawnValue(Part part) {
        ValueFormat format = engine.definitions().formats().get(Objects.toString(part.format(), ""));
        Stream<String> rewrites = Stream.ofNullable(format)
                .flatMap(each -> each.rewrites().stream())
                .map(rewrite -> "  " + rewrite.match() + " shows as " + rewrite.show());
        return Stream.concat(part.values().stream().map(String::valueOf), rewrites);
    }

    private Stream<Snippet> snippets() {
        return entry.parts().stream().map(part -> engine.definitions().snippet(part.snippet()));
    }

    private static String at(String name, double x, double y) {
        return name + " at " + Svg.number(x) + ", " + Svg.number(y);
    }

    /** The fields of some records, without the name of their type. */
    private static String fields(Stream<? extends Record> records) {
        return lines(records.map(each -> each.toString().replaceAll("^\\w+\\[|]$", "")));
    }

    private static String lines(Stream<String> lines) {
        return lines.collect(joining("\n"));
    }
}
