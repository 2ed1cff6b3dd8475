package org.imxicons.definition.settings;

/** The content of {@code network.yaml}: IMX's names for the track network. Its schema explains each list. */
public record NetworkSettings(
        Tags tracks,
        Connections connections,
        Links links,
        Nodes nodes,
        Junctions junctions,
        Positions positions,
        Kilometres kilometres,
        Words words,
        Tags facing,
        Fragments fragments,
        Sections sections,
        Routes routes,
        Tags projectAreas,
        References references) {
    public record Tags(NameList tags) {}

    public record Connections(NameList tags, NameList track, NameList passages) {}

    public record Links(
            NameList tags, NameList connection, NameList from, NameList to, NameList fromPort, NameList toPort) {}

    public record Nodes(NameList tags, NameList junction, NameList jumpers, NameList fromPort, NameList toPort) {}

    public record Junctions(NameList straightOnly, NameList divergingSide) {}

    public record Positions(
            NameList elements,
            NameList connection,
            NameList at,
            NameList from,
            NameList to,
            NameList direction,
            NameList rail,
            NameList kilometre) {}

    public record Kilometres(NameList tags, NameList object, NameList value) {}

    public record Words(NameList downstream, NameList upstream, NameList left, NameList right) {}

    public record Fragments(NameList elements) {}

    public record Sections(
            NameList limits,
            NameList limitElements,
            NameList limitObject,
            NameList unbranched,
            NameList members,
            NameList offTrack) {}

    public record Routes(NameList start, NameList end, NameList switches, NameList mechanism, NameList position) {}

    public record References(NameList endings) {}
}
