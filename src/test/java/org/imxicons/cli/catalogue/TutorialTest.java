package org.imxicons.cli.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.imxicons.IconLibrary;
import org.imxicons.cli.Run;
import org.imxicons.design.DesignStream;
import org.imxicons.design.ReadOptions;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md: writes each file, runs each command, and expects the output that the page shows. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("```(yaml|xml|console)\n(.*?)\n```", Pattern.DOTALL);

    @Test
    void addsRedrawsAndRefinesIcons(@TempDir Path folder) throws IOException {
        String prefix = folder.toString().replace('\\', '/') + "/";
        for (MatchResult block : BLOCK.matcher(Files.readString(Path.of("docs/tutorial.md")))
                .results()
                .toList()) {
            List<String> lines = block.group(2).lines().toList();
            if (!block.group(1).equals("console")) {
                new Overlay(folder).with(lines.get(0).split(" ")[1], block.group(2));
            } else {
                Run run = Run.of(Arrays.stream(lines.get(0).split(" "))
                        .skip(2)
                        .map(word -> word.startsWith("my-icons") ? prefix + word : word)
                        .toArray());
                assertEquals(
                        lines.subList(1, lines.size()),
                        (run.out() + run.err())
                                .replace('\\', '/')
                                .replace(prefix, "")
                                .lines()
                                .toList());
            }
        }
        BufferedImage picture =
                ImageIO.read(folder.resolve("my-icons/whistle.png").toFile());
        assertEquals(0xFF17A34A, picture.getRGB(picture.getWidth() / 5, 70), "the green board");
        BufferedImage stop = ImageIO.read(folder.resolve("my-icons/stop.png").toFile());
        assertEquals(0xFFCC0000, stop.getRGB(stop.getWidth() / 2, 40), "the board from the file, on top of its post");
        BufferedImage joint = ImageIO.read(folder.resolve("my-icons/joint.png").toFile());
        assertEquals(0xFFE0262C, joint.getRGB(joint.getWidth() / 2, joint.getHeight() / 2), "the red joint");
        for (Path rules : List.of(folder.resolve("my-icons"), Path.of("examples/my-icons"))) {
            assertEquals(List.of(), IconLibrary.validate(rules));
            assertEquals(
                    List.of("SingleSwitchByHand", "SingleSwitch", "ElectrifiedJoint", "InsulatedJoint"),
                    iconsOfAYard(rules, folder));
        }
    }

    private static List<String> iconsOfAYard(Path rules, Path folder) throws IOException {
        Path design = Sketch.design(
                folder.resolve("yard.xml"),
                Sketch.point("SingleSwitch", "1", "0,0", "<SwitchMechanism puic='m1' operatingType='Manual'/>"),
                Sketch.point("SingleSwitch", "2", "9,0", "<SwitchMechanism puic='m2' operatingType='Central'/>"),
                Sketch.point("InsulatedJoint", "3", "3,0", Sketch.on("wired", "None")),
                Sketch.point("InsulatedJoint", "4", "6,0", Sketch.on("bare", "None")),
                "<RailConnection puic='wired' isElectrified='Yes'/><RailConnection puic='bare' isElectrified='No'/>");
        List<String> names = new ArrayList<>();
        DesignStream.open(design, IconLibrary.load(rules), ReadOptions.DEFAULT)
                .read(point -> names.add(point.icon().name()), other -> {});
        return names;
    }
}
