package org.imxicons.design;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.imxicons.IconLibrary;
import org.imxicons.imx.ImxObject;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Elements without a puic join the object that they name, or are named in a warning. */
class ExtensionsTest {
    private static final String SIGNAL = point("Signal", "s", "155050,462997");
    private static final String TRACK = line("Track", "t", "155000,463000 155200,463000")
            + point("BufferStop", "w", "155000,463000")
            + point("BufferStop", "e", "155200,463000");

    @TempDir
    Path folder;

    @Test
    void anObjectHasItsExtensionsInFileOrderAndKeepsItsOwnProperties() throws IOException {
        Design design = open(
                "<ErtmsSignal signalRef='S'><EndOfAuthority speed='40'/></ErtmsSignal>",
                SIGNAL,
                "<ObservedLocation objectRef='s' azimuth='1'/><ObservedLocation objectRef='s' azimuth='2'/>",
                "<KmRibbonLocation objectRef='s' value='1500'/>");
        DesignObject signal = design.defaultSituation().find("s").orElseThrow();
        assertEquals(List.of("ErtmsSignal", "ObservedLocation", "ObservedLocation", "KmRibbonLocation"), tags(signal));
        assertEquals("40", signal.extensions().get(0).properties().get("EndOfAuthority.@speed"));
        assertEquals(List.of(signal), design.defaultSituation().objects());
        assertEquals(List.of(), Sketch.flaws(design.warnings()));
        assertEquals(
                open(SIGNAL).defaultSituation().objects().get(0).imx().properties(),
                signal.imx().properties());
    }

    @Test
    void aLinkJoinsItsConnectionAndANodeItsJunction() throws IOException {
        Situation situation = open(TRACK, connection("c", "w", "e", "t", ""), "<MicroNode junctionRef='w'/>")
                .defaultSituation();
        assertEquals(List.of("MicroLink"), tags(situation.find("c").orElseThrow()));
        assertEquals(List.of("MicroNode"), tags(situation.find("w").orElseThrow()));
    }

    @Test
    void anObjectWithinAnExtensionIsTheSameTopLevelObjectInADesignAndInAStream() throws IOException {
        Design design = open(
                SIGNAL,
                "<ErtmsSignal signalRef='s'><Transition>" + point("Marker", "m", "155060,463000")
                        + "</Transition></ErtmsSignal>");
        DesignObject marker = design.defaultSituation().find("m").orElseThrow();
        assertEquals("Marker", marker.path());
        assertTrue(marker.parent().isEmpty());

        List<String> streamed = new ArrayList<>();
        DesignStream.open(
                        folder.resolve("a.xml"), IconLibrary.bundled(), ReadOptions.DEFAULT.withWarnings(streamed::add))
                .read(point -> streamed.add(point.imx().path()), other -> streamed.add(other.path()));
        assertEquals(List.of("Signal", "Marker"), Sketch.flaws(streamed));
    }

    @Test
    void anExtensionWithoutItsObjectIsNamedInAWarning() throws IOException {
        Design design = open(SIGNAL, "<ErtmsSignal signalRef='gone'/>", "<PpcAuthority/>");
        assertEquals(
                List.of(folder.resolve("a.xml") + ": there is no object for 2 extensions: ErtmsSignal at a.xml:2"
                        + " (gone is not in the design), PpcAuthority at a.xml:3 (it names none)"),
                Sketch.flaws(design.warnings()));
    }

    @Test
    void otherDataIsCountedByTagButEnvelopesAndMetadataAreNot() throws IOException {
        Design design = open(
                "<Signals>" + SIGNAL + "</Signals><Signs/>",
                "<Remarks>Checked</Remarks><ProjectMetadata projectName='p'><Note by='me'/></ProjectMetadata>",
                "<Extensions><Colour>red</Colour><Paint on='s'><Coat n='1'/></Paint><Paint on='t'/></Extensions>");
        assertEquals(
                List.of(folder.resolve("a.xml") + ": has elements with data that are not read: 2 Paint, 1 Colour"),
                Sketch.flaws(design.warnings()));
    }

    @Test
    void anOverlayCanDeclareAnExtension() throws IOException {
        Path overlay = Files.createDirectory(folder.resolve("overlay"));
        Files.writeString(overlay.resolve("network.yaml"), "network: {extensions: {Paint: ['@on']}}");
        Path file = Sketch.design(folder.resolve("a.xml"), SIGNAL, "<Paint on='s'/><ErtmsSignal signalRef='s'/>");
        Design design = Design.open(file, IconLibrary.load(overlay));
        assertEquals(
                List.of("Paint", "ErtmsSignal"),
                tags(design.defaultSituation().objects().get(0)));
    }

    @Test
    void aChangeInAnExtensionIsAChangeOfItsObject() throws IOException {
        String extension = "<ErtmsSignal signalRef='s' dark='%s'/>";
        assertEquals(
                List.of("s ErtmsSignal.@dark True False"),
                changes(SIGNAL + extension.formatted("True"), SIGNAL + extension.formatted("False")));
        assertEquals(
                List.of("s ErtmsSignal.@signalRef s null"), changes(SIGNAL + "<ErtmsSignal signalRef='s'/>", SIGNAL));
        assertEquals(
                List.of("c MicroLink.FromMicroNode.@nodeRef w e", "c MicroLink.ToMicroNode.@nodeRef e w"),
                changes(TRACK + connection("c", "w", "e", "t", ""), TRACK + connection("c", "e", "w", "t", "")));
    }

    @Test
    void theOrderOfExtensionsIsNoChange() throws IOException {
        String first = "<ObservedLocation objectRef='s' azimuth='1'/>";
        String second = "<ObservedLocation objectRef='s' azimuth='2'/>";
        assertEquals(List.of(), changes(SIGNAL + first + second, second + first + SIGNAL));
        assertEquals(
                List.of("s ObservedLocation.0.@azimuth 1 null"), changes(SIGNAL + first + second, SIGNAL + second));
    }

    @Test
    void aKilometreThatAVersionMovedOutOfItsObjectIsStillCompared() throws IOException {
        Design within = openAs("12.0.0", SIGNAL.replace("</Location>", "<KmRibbonLocation value='5'/></Location>"));
        Design outside = openAs("13.0.0", SIGNAL + "<KmRibbonLocation objectRef='s' value='5'/>");
        Comparison comparison = Comparison.of(within, outside);
        assertEquals(List.of(), comparison.changes());
        assertEquals(List.of(), comparison.leftOut());
        Design further = openAs("14.0.0", SIGNAL + "<KmRibbonLocation objectRef='s' value='6'/>");
        assertEquals(
                List.of(new PropertyChange("KmRibbonLocation.@value", "5", "6")),
                Comparison.of(within, further).changes().get(0).properties());
    }

    private List<String> changes(String before, String after) throws IOException {
        Path file = Sketch.project(folder.resolve("project.xml"), before, after);
        return Comparison.of(Design.open(file, IconLibrary.bundled())).changes().stream()
                .flatMap(change -> change.properties().stream()
                        .map(each ->
                                String.join(" ", change.object().puic(), each.key(), each.oldValue(), each.newValue())))
                .toList();
    }

    private Design open(String... elements) throws IOException {
        return Design.open(Sketch.design(folder.resolve("a.xml"), elements), IconLibrary.bundled());
    }

    private Design openAs(String version, String elements) throws IOException {
        Path file = Sketch.design(folder.resolve(version + ".xml"), elements);
        Files.writeString(file, Files.readString(file).replace("5.0.0", version));
        return Design.open(file, IconLibrary.bundled());
    }

    private static List<String> tags(DesignObject object) {
        return object.extensions().stream().map(ImxObject::path).toList();
    }
}
