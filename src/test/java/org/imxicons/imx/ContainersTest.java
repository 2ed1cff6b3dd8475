package org.imxicons.imx;

import static org.imxicons.imx.Designs.document;
import static org.imxicons.imx.Designs.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContainersTest {
    private static final String DESIGN = document("SignalingDesign", "12.0.0", "<Signal puic='signal'/>");
    private static final String OUTDATED = document("SignalingDesign", "12.0.0", "<Signal puic='outdated'/>");
    private static final String FURNITURE = document("Furniture", "12.0.0", "<Gantry puic='gantry'/>");
    private static final String[] UNTIDY = {
        "my design/MANIFEST.XML",
                manifest(
                        "<ImSpoorData fileName='z.xml'/><Media fileName='Old\\Copy.xml'/><Media fileName='notes.xml'/>"),
        "my design/Z.XML", DESIGN,
        "my design/a.xml", FURNITURE,
        "my design/old/copy.xml", OUTDATED,
        "my design/notes.xml", "not XML at all",
        "my design/sheet.xml", "<Workbook/>",
        "my design/picture.png", "PNG",
        "my design/._Z.XML", "\0\5",
        "__MACOSX/my design/a.xml", "\0\5"
    };

    @TempDir
    Path folder;

    @Test
    void twoListedDesignsWithoutACoreAreBothReadWithAWarning() throws IOException {
        String design = Designs.document("SignalingDesign", "15.1.0", "<Signal puic='s'/>");
        String manifest = "<Manifest imxVersion='15.1.0'><Data fileName='a.xml'/><Data fileName='b.xml'/></Manifest>";
        Reading reading = Reading.of(
                Designs.zip(folder.resolve("two.zip"), "Manifest.xml", manifest, "a.xml", design, "b.xml", design));
        assertEquals(List.of("s", "s"), reading.puics());
        assertTrue(reading.warnings().get(0).contains("b.xml: read together with a.xml"));
    }

    @Test
    void ofTwoListedDesignsOnlyTheCoreIsRead() throws IOException {
        Path zip = Designs.zip(
                folder.resolve("two.zip"),
                "Manifest.xml",
                "<Manifest imxVersion='15.1.0' coreFileName='NEW.xml'><Data fileName='base.xml'/><Data fileName='new.xml'/></Manifest>",
                "base.xml",
                Designs.document("SignalingDesign", "15.1.0", "<Signal puic='old'/>"),
                "new.xml",
                Designs.document("SignalingDesign", "15.1.0", "<Signal puic='new'/>"));
        Reading reading = Reading.of(zip);
        assertEquals(List.of("new"), reading.puics());
        assertEquals(1, reading.warnings().size());
        assertTrue(reading.warnings()
                .get(0)
                .endsWith("base.xml: not read, because the manifest names new.xml as its coreFileName"));
    }

    @Test
    void anUntidyZipGivesOnlyItsData() throws IOException {
        Reading reading = Reading.of(zip(folder.resolve("a.ZIP"), UNTIDY));
        assertEquals(List.of("signal", "gantry"), reading.puics());
        assertEquals("12.0.0", reading.version());
        assertEquals(List.of(), reading.warnings());
    }

    @Test
    void anUntidyFolderGivesOnlyItsData() throws IOException {
        for (int i = 0; i < UNTIDY.length; i += 2) {
            Files.createDirectories(folder.resolve(UNTIDY[i]).getParent());
            Files.writeString(folder.resolve(UNTIDY[i]), UNTIDY[i + 1]);
        }
        assertEquals(List.of("signal", "gantry"), Reading.of(folder).puics());
        assertEquals(
                List.of("gantry"), Reading.of(folder.resolve("my design/a.xml")).puics());
    }

    @Test
    void namesInTheDosCodePageAreRead() throws IOException {
        Path zip = zip(folder.resolve("a.zip"), Charset.forName("IBM437"), "Fryslân/é.xml", DESIGN);
        assertEquals(List.of("signal"), Reading.of(zip).puics());
    }

    @Test
    void whatIsSkippedMissingOrOfAnotherVersionIsReported() throws IOException {
        Path zip = zip(
                folder.resolve("a.zip"),
                "m.xml",
                manifest("<ImSpoorData fileName='new.xml'/><ImSpoorData fileName='Gone.xml'/>"),
                "copy.xml",
                OUTDATED,
                "new.xml",
                DESIGN,
                "f.xml",
                FURNITURE.replace("12.0.0", "14.0.0"));
        Reading reading = Reading.of(zip);
        assertEquals(List.of("signal", "gantry"), reading.puics());
        assertEquals(
                List.of(
                        zip + "/copy.xml: not read, because the manifest names new.xml instead",
                        zip + ": the manifest names Gone.xml, which is not there",
                        zip + "/f.xml: is IMX 14.0.0, but the design is 12.0.0"),
                reading.warnings());
    }

    @Test
    void twoDesignsAreNotMixed() throws IOException {
        assertEquals(
                ": holds more than one design (a.xml and b.xml); give one of them",
                refusal("a.xml", DESIGN, "b.xml", OUTDATED));
        assertEquals(
                ": holds more than one design (a/m.xml and b/m.xml); give one of them",
                refusal("a/m.xml", manifest(""), "a/d.xml", DESIGN, "b/m.xml", manifest("")));
    }

    @Test
    void anEmptiedDomainDoesNotPassUnnoticed() throws IOException {
        Path zip = zip(folder.resolve("a.zip"), "a.xml", DESIGN, "b.xml", "");
        assertEquals(
                List.of(zip + "/b.xml: not read, because it is empty"),
                Reading.of(zip).warnings());
    }

    @Test
    void aZipWithoutImxIsRefused() throws IOException {
        assertEquals(": holds no IMX file", refusal("xl/workbook.xml", "<workbook/>"));
    }

    private String refusal(String... namesAndContents) throws IOException {
        Path zip = zip(folder.resolve("a.zip"), namesAndContents);
        return assertThrows(BadInputException.class, () -> Reading.of(zip))
                .getMessage()
                .replace(zip.toString(), "");
    }

    private static String manifest(String content) {
        return document("Manifest", "12.0.0", content);
    }
}
