package org.imxicons.cli.toolkit;

import static org.imxicons.svg.Pictures.colorAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.cli.Run;
import org.imxicons.svg.Pictures;
import org.imxicons.svg.SvgDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmblemCommandTest {
    private static final Path TRAIN = Path.of("examples/svg/train.svg");

    @TempDir
    Path folder;

    private Run emblem(String words, Object... foregrounds) {
        Stream<Object> fixed = Stream.of("--background", "examples/svg/badge.svg", "--out", folder.resolve("out"));
        return Run.of(Stream.of(Stream.of(("emblem " + words).split(" ")), fixed, Stream.of(foregrounds))
                .flatMap(arguments -> arguments)
                .toArray());
    }

    private List<String> outputs() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
            return files.filter(Files::isRegularFile)
                    .map(file ->
                            folder.resolve("out").relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "basic,#ffc917,#5b6b80",
        "solid,#ffffff,#ffffff",
        "shadow --fill red,#ff0000,#ff0000",
        "duotone --primary red --secondary blue,#ff0000,#0000ff"
    })
    void eachModeColoursTheBodyAndTheWindow(String words, String body, String window) throws IOException {
        assertEquals(
                0, emblem(words + " --size 120 --scale 1 --format png", TRAIN).exit());
        BufferedImage png = Pictures.decode(Files.readAllBytes(folder.resolve("out/train.png")));
        assertEquals(List.of(body, window), List.of(colorAt(png, 60, 75), colorAt(png, 60, 40)));
        assertEquals(List.of("train.png"), outputs());
    }

    @Test
    void aFolderKeepsItsStructureAndABadFileIsReported() throws IOException {
        Path set = folder.resolve("icon set");
        Files.createDirectories(set.resolve("rail"));
        Files.copy(TRAIN, set.resolve("rail/train.SVG"));
        SvgDocument.read(TRAIN).write(set.resolve("packed.svgz"));
        Files.writeString(set.resolve("broken.svg"), "<svg>");
        Files.writeString(set.resolve("loop.svg"), "<svg><use id='a' href='#a'/></svg>");
        Files.writeString(set.resolve("._packed.svg"), "junk");
        Files.writeString(set.resolve("notes.txt"), "junk");

        Run run = emblem("solid --format both --size 40x30", set);

        assertEquals(1, run.exit());
        assertEquals(
                List.of(
                        "imx-icons: " + set.resolve("broken.svg") + ":1:6: the file is cut off",
                        "imx-icons: " + set.resolve("loop.svg") + ": the element with id 'a' refers to itself",
                        "Made 2 emblems in " + folder.resolve("out") + "; 2 failed"),
                run.err().lines().toList());
        assertEquals(List.of("packed.png", "packed.svg", "rail/train.png", "rail/train.svg"), outputs());
        assertEquals(
                "0 0 40 30",
                SvgDocument.read(folder.resolve("out/packed.svg")).viewBox().toString());
    }

    @Test
    void takesCatalogueIconsByName() throws IOException {
        Run run = emblem("basic --imx-version 5.0.0", "InsulatedJoint", "InsulatedJiont");
        assertEquals(List.of("InsulatedJoint.svg"), outputs());
        assertTrue(run.err().contains("InsulatedJiont: no such file, and "), run.err());
        assertTrue(Files.readString(folder.resolve("out/InsulatedJoint.svg")).contains("open-imx-icon"));
    }

    @Test
    void neitherAnInputNorAnotherEmblemIsReplaced() throws IOException {
        Path own =
                Files.copy(TRAIN, Files.createDirectory(folder.resolve("out")).resolve("own.svg"));
        Run run = emblem("solid", own, TRAIN, TRAIN);
        assertEquals(Files.readString(TRAIN), Files.readString(own));
        assertTrue(run.err().contains("would replace the input"), run.err());
        assertTrue(run.err().contains("would replace that of"), run.err());
    }

    @Test
    void anOutputFolderWithinTheInputIsPassedOver() throws IOException {
        Files.copy(TRAIN, folder.resolve("a.svg"));
        emblem("basic", folder);
        assertEquals(0, emblem("basic", folder).exit());
        assertEquals(List.of("a.svg"), outputs());
    }

    @ParameterizedTest
    @CsvSource({
        "fancy,MODE",
        "solid --fill rood,'rood'' is not a colour'",
        "basic --fill red,basic keeps",
        "basic --size 0,--size",
        "basic --scale 2,the scale",
        "shadow --shadow-offset 4,--shadow-offset",
        "shadow --shadow-opacity 50,opacity"
    })
    void aWrongOptionIsWrongUsageAndWritesNothing(String words, String named) {
        Run run = emblem(words, TRAIN);
        assertEquals(2, run.exit());
        assertTrue(run.err().contains(named), run.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
