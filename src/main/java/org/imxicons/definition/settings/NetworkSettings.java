package org.imxicons.definition.settings;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The content of {@code network.yaml}: IMX's names for its files and the track network. Its schema explains each. */
public record NetworkSettings(
        Files files,
        Manifest manifest,
        Bases bases,
        Situations situations,
        Locations locations,
        Bounds bounds,
        Switches switches,
        Derived derived,
        Tags tracks,
        Connections connections,
        Links links,
        Nodes nodes,
        Junctions junctions,
        Positions positions,
        Kilometres kilometres,
        Map<String, NameList> extensions,
        Words words,
        Tags facing,
        Fragments fragments,
        Sections sections,
        Routes routes,
        Tags projectAreas,
        Project project,
        References references) {
    private static final NameList NO_KEYS = new NameList(List.of());

    /** The keys by which an element without a puic names the object that it extends; none if it extends nothing. */
    public NameList extendedObjectKeys(String tag) {
        if (links.tags().has(tag)) {
            return links.connection();
        } else if (nodes.tags().has(tag)) {
            return nodes.junction();
        }
        // Before IMX 5.0.0 the tags start with ERTMS in capitals.
        for (Map.Entry<String, NameList> extension : extensions.entrySet()) {
            if (extension.getKey().equalsIgnoreCase(tag)) {
                return extension.getValue();
            }
        }
        return kilometres.tags().has(tag) ? kilometres.object() : NO_KEYS;
    }

    /** Whether an element without a puic belongs in the model of a design: it extends an object, or describes the project. */
    public boolean isPartOfDesign(String tag) {
        return !extendedObjectKeys(tag).names().isEmpty()
                || projectAreas.tags().has(tag)
                || project.changeList().has(tag);
    }

    public record Tags(NameList tags) {}

    public record Files(
            NameList roots,
            NameList namespaces,
            NameList version,
            NameList first,
            NameList wrappers,
            NameList version0,
            NameList metadata) {}

    public record Manifest(NameList tags, NameList core, NameList file, NameList media) {}

    public record Bases(NameList tags, NameList file, NameList hash) {}

    public record Situations(NameList single, NameList before, NameList after) {
        public boolean has(String tag) {
            return single.has(tag) || before.has(tag) || after.has(tag);
        }

        /** All their tags, with the situation that is shown first at the end. */
        public List<String> inOrder() {
            return Stream.of(before, single, after)
                    .flatMap(tags -> tags.names().stream())
                    .toList();
        }
    }

    public record Locations(NameList elements, NameList shapeElements, NameList pointElements, NameList azimuth) {}

    public record Bounds(double west, double east, double south, double north) {
        public boolean contain(double x, double y) {
            return x >= west && x <= east && y >= south && y <= north;
        }
    }

    public record Switches(
            NameList paths,
            NameList passages,
            NameList diverging,
            NameList leg,
            NameList leftLeg,
            NameList rightLeg,
            NameList stem) {}

    public record Derived(
            String side,
            String left,
            String right,
            String both,
            String symmetry,
            String symmetric,
            String asymmetric) {}

    public record Connections(NameList tags, NameList track, NameList passages) {}

    public record Links(
            NameList tags, NameList connection, NameList from, NameList to, NameList fromPort, NameList toPort) {}

    public record Nodes(
            NameList tags,
            NameList junction,
            NameList jumpers,
            NameList fromPort,
            NameList toPort,
            NameList passable,
            NameList twoWay) {}

    public record Junctions(NameList straightOnly, NameList divergingSide, Map<String, Double> legs) {}

    public record Positions(
            NameList elements,
            NameList connection,
            NameList at,
            NameList from,
            NameList to,
            NameList direction,
            NameList rail,
            NameList kilometre) {}

    public record Kilometres(NameList tags, NameList object, NameList value, NameList ribbon) {}

    public record Words(
            NameList downstream,
            NameList upstream,
            NameList left,
            NameList right,
            NameList unstated,
            NameList affirmed,
            NameList denied) {}

    public record Fragments(NameList elements) {}

    public record Sections(
            NameList limits,
            NameList limitElements,
            NameList limitObject,
            NameList unbranched,
            NameList wide,
            NameList placeOptional,
            NameList members,
            NameList offTrack,
            NameList function) {}

    public record Project(NameList workArea, NameList completeArea, NameList changeList) {}

    public record Routes(NameList start, NameList end, NameList switches, NameList mechanism, NameList position) {}

    public record References(NameList endings, NameList standIns) {}
}
