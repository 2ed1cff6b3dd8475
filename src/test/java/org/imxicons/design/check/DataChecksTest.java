package org.imxicons.design.check;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.DesignFinding;
import org.imxicons.design.DesignObject;
import org.imxicons.design.ReadOptions;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundled checks on names, references and vocabulary. Each test lists all findings, so nothing is said twice. */
class DataChecksTest {
    private static final String TRACK = point("BufferStop", "west", "150000,450000")
            + point("BufferStop", "east", "155000,450000")
            + line("Track", "track", "150000,450000 155000,450000")
            + connection("main", "west", "east", "track", "");

    @TempDir
    Path folder;

    private static String at(int metres) {
        return (150_000 + metres) + ",449997";
    }

    private static String signal(String name, String attributes, String... content) {
        return point("Signal signalType='Controlled' name='" + name + "' " + attributes, name, at(100), content);
    }

    private Path write(String version, String... objects) throws IOException {
        Path file = Sketch.design(folder.resolve("a.xml"), TRACK + "\n" + String.join("\n", objects));
        return Files.writeString(file, Files.readString(file).replace("'5.0.0'", "'" + version + "'"));
    }

    private static Design open(Path file) {
        return Design.open(file, IconLibrary.bundled());
    }

    private static List<String> said(Design design) {
        return design.findings().stream()
                .map(finding -> finding.check() + " " + finding.name() + ": " + finding.message())
                .toList();
    }

    private List<String> said(String... objects) throws IOException {
        return said(open(write("5.0.0", objects)));
    }

    private static List<String> checks(Design design) {
        return design.findings().stream().map(DesignFinding::check).toList();
    }

    private static List<String> related(DesignFinding finding) {
        return finding.related().stream().map(DesignObject::puic).toList();
    }

    @Test
    void namesMayRepeatOnlyFarApartOrOnOtherKindsOfObject() throws IOException {
        String signal = "Signal signalType='Controlled' name='7'";
        assertEquals(
                List.of(
                        "RepeatedSignalName 7: another signal has the same name and stands 2000 m away, expected more"
                                + " than 2000",
                        "RepeatedSwitchName 7: another switch has the same name and lies 50 m away, expected more"
                                + " than 2000"),
                said(
                        point(signal, "a", at(100)),
                        point(signal, "b", at(2200)),
                        point(signal, "c", at(4200)),
                        point("SingleSwitch name='7'", "d", at(100)),
                        point("DoubleDiamondCrossing name='7'", "e", at(150))));
    }

    @Test
    void signalsWithoutANameAreNotAlsoNamesakesAndNeitherIsACopy() throws IOException {
        Design design = open(write(
                "5.0.0",
                point("Signal signalType='Controlled' name='Unknown'", "a", at(100)),
                point("Signal signalType='Controlled' name='Unknown'", "b", at(200)),
                point("Signal signalType='Controlled'", "c", at(300)),
                signal("twice", ""),
                signal("twice", "")));

        assertEquals(
                List.of("RepeatedPuic", "SignalWithoutName", "SignalWithoutName", "SignalWithoutName"), checks(design));
    }

    @Test
    void allReferencesToOneMissingObjectAreOneFinding() throws IOException {
        Design design = open(write("5.0.0", signal("1", "gantryRef='gone'"), signal("2", "gantryRef='GONE'")));

        assertEquals(
                List.of("DanglingReference 1: gantryRef names gone, which is not in the design (named by 2 objects)"),
                said(design));
        assertEquals(List.of("2"), related(design.findings().get(0)));
    }

    @Test
    void aMissingConnectionAndAMissingExtendedObjectAreSaidOnce() throws IOException {
        assertEquals(
                List.of(
                        "ExtensionWithoutObject : it extends no object: gone is not in the design (named by 2 objects)",
                        "ExtensionWithoutReference : it extends no object: signalRef is absent",
                        "MissingConnection 1: rail connection side is not in the design (named by 2 objects)"),
                said(
                        signal("1", "", on("side", "Upstream")),
                        signal("2", "", on("side", "Upstream")),
                        point("AtbVvInstallation signalRef='gone'", "atb", at(100)),
                        "<ErtmsSignal signalRef='gone'/>",
                        "<ErtmsSignal/>"));
    }

    @Test
    void anExtensionIsCheckedAtItsOwnLineUnderTheNameOfItsObject() throws IOException {
        Design design = open(
                write(
                        "1.2.4",
                        signal("1", ""),
                        "<Extensions><ERTMS><ERTMSSignal signalRef='1' baliseGroupRefs='gone' signalRe='1'/></ERTMS></Extensions>"));
        List<DesignFinding> ofSignal = design.findings().stream()
                .filter(finding -> finding.name().equals("1"))
                .toList();

        assertEquals(
                List.of(
                        "3 ERTMSSignal.signalRe is not in IMX 1.2.4; the nearest is signalRef (on 1 object)",
                        "3 ERTMSSignal.baliseGroupRefs names gone, which is not in the design (named by 1 object)"),
                ofSignal.stream()
                        .map(finding -> finding.line() + " " + finding.message())
                        .toList());
    }

    @Test
    void aProjectIsToldThatItRemovedTheObject() throws IOException {
        String stays = TRACK + signal("1", "gantryRef='g'");
        Design design = open(Sketch.project(
                folder.resolve("p.xml"), stays + line("Gantry name='G'", "g", at(100) + " " + at(101)), stays));

        assertEquals(
                List.of(
                        "RemovedButNamed 1: gantryRef names Gantry G (g), which the project removes (named by 1 object)"),
                said(design));
        assertEquals(List.of("g"), related(design.findings().get(0)));
    }

    @Test
    void eachStandInIsANote() throws IOException {
        String standIn = "00000000-0000-4000-AAAB-000000000000";
        Design design = open(
                write("5.0.0", signal("1", "gantryRef='" + standIn + "'"), signal("2", "", on(standIn, "Upstream"))));

        assertEquals(List.of("StandInReference", "StandInReference"), checks(design));
        assertEquals(DesignFinding.Severity.NOTE, design.findings().get(0).severity());
    }

    @Test
    void aReferenceNamesTheKindThatTheSchemaAsksFor() throws IOException {
        assertEquals(
                List.of(
                        "WrongKindOfReference 1: gantryRef names BufferStop west, expected Gantry (named so by 1 object)"),
                said(signal("1", "gantryRef='west'")));
    }

    @Test
    void aSlipIsOneFindingWithTheNearestValidWord() throws IOException {
        assertEquals(
                List.of(
                        "UnknownAttribute 1: isDimable is not in IMX 5.0.0; the nearest is isDimmable (on 2 objects)",
                        "UnknownAttribute 3: Metadate is not in IMX 5.0.0; the nearest is Metadata (on 1 object)",
                        "UnknownValue 2: signalPosition 'high' is not in IMX 5.0.0; the nearest is 'High' (on 1 object)",
                        "UnreadableNumber 80: speed is 'fast', expected a number (on 1 object)"),
                said(
                        signal("1", "isDimable='True'"),
                        signal("2", "isDimable='False' signalPosition='high'"),
                        signal("3", "", "<Metadate source='a' originType='b'/><Metadate source='c'/>"),
                        point("SpeedSign name='80' speedSignType='MaximumSpeed' speed='fast'", "s", at(100))));
    }

    @Test
    void whatAWarningSaysIsNotSaidAgainAndXsiIsNoSlip() throws IOException {
        Design design = open(write(
                "5.0.0",
                signal("1", "", "<RailConnectionInfo railConnectionRef='main' direction='Upstream' atMeasure='far'/>"),
                signal("2", "", on("main", "Upstraem")),
                signal("3", "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:type='Signal'"),
                signal("4", "", "<IlluminatedSign name='lost'/>")));

        assertEquals(List.of("MissingPuic", "UnreadableValue", "UnreadableValue"), checks(design));
    }

    @Test
    void aFileIsHeldToItsOwnVersionAndGetsNotesIfThatIsNotDeclared() throws IOException {
        ReadOptions otherIcons = ReadOptions.DEFAULT.withVersion("14.0.0");
        String signal = signal("1", "isOutOfService='False' signalPosition='Hihg' isNew='True'");

        Design declared = Design.open(write("5.0.0", signal), IconLibrary.bundled(), otherIcons);
        assertEquals(List.of("UnknownAttribute", "UnknownValue"), checks(declared));
        Design undeclared = Design.open(write("5.0.1", signal), IconLibrary.bundled(), otherIcons);
        assertEquals(List.of("AttributeNotInNearestVersion", "ValueNotInNearestVersion"), checks(undeclared));
    }

    @Test
    void aVocabularyWithoutDetailsGivesNoFalseFindings() throws IOException {
        IconLibrary library = new Overlay(folder.resolve("rules"))
                .with("versions.yaml", "format: 1\nversions: [{version: 20.0.0, extends: 15.1.0}]")
                .with("vocabulary/v2000.yaml", "{format: 1, imx_version: 20.0.0, extends: 15.1.0}")
                .load();
        Path file = write(
                "20.0.0",
                signal("1", "gantryRef='west'"),
                signal("2", "gantryRef='any-text'"),
                signal("3", "gantryRef='12345678-0000-4000-8000-000000000000'"),
                "<ErtmsSignal signalRef='1' reportSignalDarkToTcs='True'/>");

        assertEquals(List.of("DanglingReference"), checks(Design.open(file, library)));
    }

    @Test
    void aPlaceholderIsANoteUnlessASlipExplainsIt() throws IOException {
        Design design = open(write(
                "5.0.0",
                point("Sign signType='Unknown'", "a", at(100)),
                point("Sign signType='Hron'", "b", at(200)),
                point("Sign signType='Horn'", "c", at(300))));

        assertEquals(List.of("UnknownValue", "UnknownKind"), checks(design));
        assertEquals("a", design.findings().get(1).object().orElseThrow().puic());
    }

    @Test
    void aBaseIsComparedByItsHashWhereItIsThere() throws IOException, NoSuchAlgorithmException {
        Path base = domain("SignalingDesign", TRACK);
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(base)));
        String other = "1".repeat(64);
        domain("Furniture", madeFor("signalingdesign.xml", hash.toUpperCase(Locale.ROOT)));
        domain("TrainControl", madeFor("SignalingDesign.xml", other));
        domain("Observations", madeFor("Absent.xml", other) + signal("1", "gantryRef='in-the-absent-file'"));
        domain("InstallationDesign", madeFor("SignalingDesign.xml", "to be filled in"));

        Design design = open(folder);
        assertEquals(
                List.of("StaleBase : it was made for another version of SignalingDesign.xml: its parentHashcode is "
                        + other + ", expected " + hash),
                said(design));
        assertEquals(folder + "/TrainControl.xml", design.findings().get(0).file());
    }

    private static String madeFor(String name, String hash) {
        return "<DocumentReferences><BaseReference parentDocumentName='" + name + "' parentHashcode='" + hash
                + "'/></DocumentReferences>";
    }

    private Path domain(String root, String content) throws IOException {
        return Files.writeString(
                folder.resolve(root + ".xml"),
                "<%s xmlns:gml='http://www.opengis.net/gml' imxVersion='12.0.0'>%s</%1$s>".formatted(root, content));
    }
}
