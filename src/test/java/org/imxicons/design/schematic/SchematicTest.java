package org.imxicons.design.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.NetworkFile.Link;
import org.imxicons.design.schematic.NetworkFile.Node;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.Box;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;

/** A line from west to east, with a passing loop on its north side from 500 to 1100 metres. */
class SchematicTest {
    private static final String SIGNAL = "Signal signalType='Controlled' signalPosition='High'";

    @TempDir
    Path folder;

    private final NetworkFile file = new NetworkFile();
    private final Node westSwitch = file.node("SingleSwitch", 500, 0);
    private final Node eastSwitch = file.node("SingleSwitch", 1100, 0);
    private final Node eastEnd = file.node("TrackEnd", 1500, 0);
    private final Link west = file.link(file.node("TrackEnd", 0, 0), westSwitch);
    private final Link main = file.link(westSwitch, eastSwitch);
    private final Link loop = file.link(westSwitch, eastSwitch, new Coordinate(600, 9), new Coordinate(1000, 9));
    private final Link east = file.link(eastEnd, eastSwitch);
    private IconLibrary library = IconLibrary.bundled();

    @Test
    void theMainLineIsStraightWithWestOnTheLeftAndTheLoopBends() throws IOException {
        Schematic schematic = schematic();

        double level = line(schematic, west).get(0).y();
        for (Link link : List.of(west, main, east)) {
            assertEquals(
                    List.of(level, level),
                    line(schematic, link).stream().map(Icon.Point::y).toList());
        }
        assertEquals(
                List.of(0.0, -14.0, -14.0, 0.0),
                line(schematic, loop).stream().map(point -> point.y() - level).toList());
        assertTrue(
                line(schematic, west).get(0).x() < line(schematic, west).get(1).x());
        assertTrue(
                line(schematic, east).get(0).x() > line(schematic, east).get(1).x());
        assertTrue(object(schematic, westSwitch.name()).isFork());
        assertEquals(2, shapes(schematic, SchematicShape.Kind.FORK).size());
    }

    @Test
    void signalsThatStandAbreastAreLinedUpWithTheirNamesBehindThem() throws IOException {
        String one = file.object(SIGNAL, main, 450, 2, "Downstream");
        String other = file.object(SIGNAL, loop, 451, 2, "Downstream");
        for (int measure = 150; measure < 400; measure += 50) {
            file.object(SIGNAL, loop, measure, -2, "Upstream");
        }

        Schematic schematic = schematic();

        assertEquals(object(schematic, one).x(), object(schematic, other).x());
        assertEquals(0, object(schematic, one).rotation());
        assertTrue(label(schematic, one).box().right()
                < object(schematic, one).box().x());
    }

    @Test
    void aSpeedThatFacesWestIsTurnedToBeRead() throws IOException {
        String sign = file.object("SpeedSign speedSignType='MaximumSpeed' speed='60'", main, 200, -2, "Upstream");

        SchematicObject drawn = object(schematic(), sign);

        assertEquals(180, drawn.rotation());
        assertEquals(drawn.object().unturnedSymbol().orElseThrow().readableAt(180), drawn.symbol());
    }

    @Test
    void aLevelCrossingIsOneBandAcrossTheTracksThatItReallyCrosses() throws IOException {
        file.object(SIGNAL, loop, 250, 2, "Downstream");
        String crossing = file.object(
                "LevelCrossing",
                new Coordinate(800, 4),
                "",
                NetworkFile.position(main, 300, "None")
                        + NetworkFile.position(loop, 300, "None")
                        + NetworkFile.position(east, 400, "None"));

        Schematic schematic = schematic();

        List<Box> bands = shapes(schematic, SchematicShape.Kind.BAND);
        assertEquals(1, bands.size());
        assertTrue(bands.get(0).y() < line(schematic, loop).get(1).y());
        assertTrue(bands.get(0).bottom() > line(schematic, main).get(0).y());
        assertTrue(object(schematic, crossing).box().bottom() < bands.get(0).y());
    }

    @Test
    void aPlatformIsABlockOnItsSideAlsoWithoutMeasures() throws IOException {
        file.xml("<PlatformWall puic='p' name='2a'>"
                + file.line(List.of(new Coordinate(700, 1.7), new Coordinate(900, 1.7))) + "</PlatformWall>");

        Schematic schematic = schematic();

        Box block = shapes(schematic, SchematicShape.Kind.PLATFORM).get(0);
        assertTrue(block.y() > line(schematic, loop).get(1).y()
                && block.bottom() < line(schematic, main).get(0).y());
        assertEquals(block, block.union(label(schematic, "2a").box()));
    }

    @Test
    void aNumberedTrackHasItsNumberAndItsStretchBetweenItsJoints() throws IOException {
        String first = file.object("InsulatedJoint", main, 100, 0, "None");
        String last = file.object("InsulatedJoint", main, 500, 0, "None");
        file.xml("<PpcTrack puic='n' name='501' demarcatorOneSideRef='%s' demarcatorOtherSideRef='%s'/>"
                .formatted(first, last));

        Schematic schematic = schematic();

        Icon.Point from = new Icon.Point(
                object(schematic, first).x(), object(schematic, first).y());
        Icon.Point to = new Icon.Point(
                object(schematic, last).x(), object(schematic, last).y());
        assertEquals(List.of(List.of(from, to)), schematic.linesOf(find(schematic, "n")));
        assertEquals(List.of(List.of(to, from)), schematic.linesOf(find(schematic, main.name()), 500, 100));
        assertEquals(Optional.of(to), schematic.pointAt(find(schematic, main.name()), 500));
        assertEquals(SchematicLabel.Kind.TRACK_NUMBER, label(schematic, "501").kind());
        assertTrue(from.x() < label(schematic, "501").x()
                && label(schematic, "501").x() < to.x());
    }

    @Test
    void aRoundKilometreIsMarkedOnceBetweenTheObjectsThatStateTheirs() throws IOException {
        String before = "";
        String after = "";
        for (Link link : List.of(loop, main)) {
            before = jointAt(link, 200, 11_900);
            after = jointAt(link, 400, 12_100);
        }

        Schematic schematic = schematic();

        assertEquals(1, shapes(schematic, SchematicShape.Kind.TICK).size());
        double x = label(schematic, "km 12").x();
        assertTrue(object(schematic, before).x() < x
                && x < object(schematic, after).x());
    }

    @Test
    void aBalloonLoopIsCutAndBothEndsCarryOneMark() throws IOException {
        Link balloon = file.link(
                eastEnd,
                eastEnd,
                new Coordinate(1600, 10),
                new Coordinate(1800, 90),
                new Coordinate(1800, -90),
                new Coordinate(1600, -10));

        Schematic schematic = schematic();

        assertEquals(
                List.of(balloon.name()),
                schematic.connections().stream()
                        .filter(each -> each.lines().size() == 2)
                        .map(each -> each.object().puic())
                        .toList());
        assertEquals(
                List.of("A", "A"),
                schematic.labels().stream()
                        .filter(label -> label.kind() == SchematicLabel.Kind.CUT)
                        .map(SchematicLabel::text)
                        .toList());
    }

    @Test
    void aFlyoverShowsWhichTrackIsOnTopWhereTheHeightsTell() throws IOException {
        Link over = file.link(
                file.node("TrackEnd", 100, -20), file.node("TrackEnd", 400, 20), new Coordinate(399, 19.9, 7));
        file.link(file.node("TrackEnd", 1200, -20), file.node("TrackEnd", 1400, 20));

        Schematic schematic = schematic();

        assertEquals(List.of(), TruthCheck.faultsOf(schematic));
        assertEquals(
                List.of(over.name(), over.name()),
                schematic.shapes().stream()
                        .filter(shape -> shape.kind() == SchematicShape.Kind.PARAPET)
                        .map(shape -> shape.object().orElseThrow().puic())
                        .toList());
    }

    @Test
    void unconnectedPiecesLieWhereTheyDoOnTheGround() throws IOException {
        Link between = file.link(file.node("BufferStop", 900, 4.5), file.node("BufferStop", 700, 4.5));
        Link south = file.link(file.node("BufferStop", 100, -30), file.node("BufferStop", 300, -30));
        Link beyond = file.link(file.node("TrackEnd", 3000, 0), file.node("TrackEnd", 3500, 0));

        Schematic schematic = schematic();

        Icon.Point start = line(schematic, main).get(0);
        assertEquals(start.y() - 14, line(schematic, between).get(0).y());
        assertEquals(start.y() - 28, line(schematic, loop).get(1).y());
        assertTrue(line(schematic, between).get(0).x()
                > line(schematic, between).get(1).x());
        assertEquals(start.y() + 14, line(schematic, south).get(0).y());
        assertTrue(line(schematic, south).get(1).x() <= start.x());
        assertEquals(start.y(), line(schematic, beyond).get(0).y());
        assertTrue(line(schematic, beyond).get(0).x()
                > line(schematic, east).get(0).x());
    }

    @Test
    void anObjectThatNamesNoConnectionGoesByItsNearestTrackOrIsListed() throws IOException {
        String near = file.object(SIGNAL, new Coordinate(800, 11), "", "");
        String far = file.object(SIGNAL, new Coordinate(800, 500), "", "");
        String cabinet = file.object("ElectronicsConnectionCabinet", new Coordinate(200, 5), "", "");

        Schematic schematic = schematic();

        assertTrue(object(schematic, near).y() < line(schematic, loop).get(1).y());
        assertEquals("it is more than 100 m from every rail connection", reason(schematic, far));
        assertEquals("objects of its kind do not belong on a schematic", reason(schematic, cabinet));
        assertEquals(
                line(schematic, west).get(0).y(),
                schematic.pointOf(find(schematic, cabinet)).orElseThrow().y());
    }

    @Test
    void aBrokenConnectionCostsOnlyItselfAndWhatStandsOnIt() throws IOException {
        String signal = file.object(SIGNAL, loop, 300, 2, "Downstream");
        Path path = file.writeTo(folder);
        Files.writeString(path, Files.readString(path).replace("<Track puic='t" + loop.name(), "<Track puic='lost"));

        Schematic schematic = Schematic.of(Design.open(path, library).defaultSituation());

        assertEquals(3, schematic.connections().size());
        assertEquals("its track t" + loop.name() + " is not in the design", reason(schematic, loop.name()));
        assertEquals("its rail connection has no line", reason(schematic, signal));
        assertFalse(object(schematic, westSwitch.name()).isFork());
    }

    @Test
    void aUsersOwnIconAppearsAndTheirSettingsHold(@TempDir Path definitions) throws IOException {
        library = new Overlay(definitions)
                .with(
                        "depot/snippets.yaml",
                        "snippets:\n  - {name: huge, svg: '<rect x=\"-9\" y=\"-9\" width=\"18\" height=\"18\"/>'}\n")
                .with(
                        "depot/v500.yaml",
                        "icons:\n  - {name: Washer, path: Washer, beyondSchema: true, parts: [huge]}\n")
                .with(
                        "schematic.yaml",
                        "schematic:\n  trackSpacing: 10\n  tags: {insulatedjoint: {named: true}}\n  families: {signal: {sits: nowhere}}\n")
                .load();
        String washer = file.object("Washer", main, 300, -3, "Downstream");
        String joint = file.object("InsulatedJoint", west, 300, 0, "None");
        String signal = file.object(SIGNAL, west, 200, 2, "Downstream");

        Schematic schematic = schematic();

        Box box = object(schematic, washer).box();
        assertTrue(box.y() > line(schematic, loop).get(1).y()
                && box.bottom() < line(schematic, main).get(0).y());
        assertEquals(
                30,
                line(schematic, main).get(0).y() - line(schematic, loop).get(1).y());
        assertEquals(joint, label(schematic, joint).object().orElseThrow().puic());
        assertEquals("objects of its kind do not belong on a schematic", reason(schematic, signal));
    }

    @Test
    void pastTheStatedSizeThereIsNone(@TempDir Path definitions) {
        library = new Overlay(definitions)
                .with("schematic.yaml", "schematic: {mostConnections: 3}\n")
                .load();

        assertEquals(
                "it has 4 rail connections, and mostConnections in schematic.yaml allows 3",
                assertThrows(BadInputException.class, this::schematic).getMessage());
    }

    private String jointAt(Link link, double measure, int metres) {
        return file.object(
                "InsulatedJoint",
                link.line().extractPoint(measure),
                "<KmRibbonLocation value='" + metres + "'/>",
                NetworkFile.position(link, measure, "None"));
    }

    private Schematic schematic() throws IOException {
        return Schematic.of(Design.open(file.writeTo(folder), library).defaultSituation());
    }

    private static DesignObject find(Schematic schematic, String puic) {
        return schematic.situation().find(puic).orElseThrow();
    }

    private static List<Icon.Point> line(Schematic schematic, Link link) {
        return schematic.connections().stream()
                .filter(each -> each.object().puic().equals(link.name()))
                .findFirst()
                .orElseThrow()
                .lines()
                .get(0);
    }

    private static SchematicObject object(Schematic schematic, String puic) {
        return schematic.objects().stream()
                .filter(each -> each.object().puic().equals(puic))
                .findFirst()
                .orElseThrow();
    }

    private static SchematicLabel label(Schematic schematic, String text) {
        return schematic.labels().stream()
                .filter(each -> each.text().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static String reason(Schematic schematic, String puic) {
        return schematic.leftOut().stream()
                .filter(each -> each.object().puic().equals(puic))
                .findFirst()
                .orElseThrow()
                .reason();
    }

    private static List<Box> shapes(Schematic schematic, SchematicShape.Kind kind) {
        return schematic.shapes().stream()
                .filter(shape -> shape.kind() == kind)
                .map(shape -> SheetPart.boundsOf(shape.points()))
                .toList();
    }
}
