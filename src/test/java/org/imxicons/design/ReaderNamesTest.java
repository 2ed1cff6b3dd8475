package org.imxicons.design;

import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.imxicons.IconLibrary;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.ImxReader;
import org.imxicons.imx.Point;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reader takes IMX's names from the {@code network.yaml} of the library that a design is opened with. */
class ReaderNamesTest {
    @TempDir
    Path folder;

    @Test
    void anOverlayCanNameOtherSituations() throws IOException {
        Path file = Sketch.project(folder.resolve("a.xml"), point("Signal", "a", "1,1"), point("Signal", "b", "2,2"));
        Files.writeString(file, Files.readString(file).replace("NewSituation", "FinalSituation"));
        Design design = Design.open(file, library("situations: {after: [FinalSituation]}"));
        assertEquals("Final situation", design.defaultSituation().title());
        assertEquals("b", design.situation("final").objects().get(0).puic());

        List<String> withBundledNames = new ArrayList<>();
        ImxReader.open(file, warning -> {}).read(object -> withBundledNames.add(object.situation()));
        assertEquals(List.of("InitialSituation", ""), withBundledNames);
    }

    @Test
    void aStreamDerivesTheSideOfTheSwitchesThatItsLibraryNames() throws IOException {
        Path file = Sketch.design(
                folder.resolve("a.xml"),
                point(
                        "TramSwitch",
                        "s",
                        "0,0",
                        "<Branch>b</Branch>",
                        line("Passage", "a", "0,0 30,0"),
                        line("Passage", "b", "0,0 30,3")));
        IconLibrary library = library("switches: {paths: [TramSwitch], diverging: [Branch]}, derived: {left: Links}");
        ImxObject found = firstPoint(file, library);
        assertEquals("Links", found.properties().get("@divergingDirection"));
        assertEquals("False", found.properties().get("@isSymmetric"));
    }

    @Test
    void anOverlayCanNameAnotherManifestAndLocation() throws IOException {
        Path container = Files.createDirectory(folder.resolve("design"));
        Sketch.design(container.resolve("a.xml"), point("Signal", "copy", "1,1"));
        Sketch.design(container.resolve("b.xml"), point("Signal", "s", "3,4").replace("GeographicLocation", "Place"));
        Files.writeString(container.resolve("list.xml"), "<Index imxVersion='5.0.0'><Entry file='b.xml'/></Index>");
        IconLibrary library =
                library("manifest: {tags: [Index], file: ['@file']}, locations: {elements: [Location.Place]}");
        assertEquals(
                Optional.of(new Point(3, 4)), firstPoint(container, library).point());
    }

    private IconLibrary library(String groups) throws IOException {
        new Overlay(folder.resolve("own")).with("network.yaml", "network: {" + groups + "}");
        return IconLibrary.load(folder.resolve("own"));
    }

    private static ImxObject firstPoint(Path design, IconLibrary library) {
        List<ImxObject> points = new ArrayList<>();
        DesignStream.open(design, library, ReadOptions.DEFAULT).read(point -> points.add(point.imx()), other -> {});
        return points.get(0);
    }
}
