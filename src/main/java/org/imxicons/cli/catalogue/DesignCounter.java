package org.imxicons.cli.catalogue;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.compose.Engine;
import org.imxicons.design.Design;
import org.imxicons.design.DesignObject;
import org.imxicons.design.ReadOptions;
import org.imxicons.design.Situation;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Face;
import org.imxicons.support.Plural;
import org.imxicons.validate.EntryUse;
import org.imxicons.validate.UseCounter;

/** Opens designs one at a time, as {@code map} does, and hands their objects to a {@link UseCounter}. */
final class DesignCounter {
    /**
     * What makes an object the same one in each situation of a project.
     *
     * @param repeat tells apart the objects of one situation that share a puic, or have none
     */
    private record Identity(Path file, String pathAndPuic, int repeat) {}

    private DesignCounter() {}

    static List<EntryUse> count(List<Path> files, IconLibrary library, ReadOptions options, PrintStream log) {
        Engine engine = Face.Inner.of(library);
        UseCounter counter = new UseCounter(engine.definitions());
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            if (seen.add(realPath(file))) {
                Design design = Design.open(file, library, options);
                counter.startDesign(engine.index(design.version()).catalogue());
                design.situations().forEach(situation -> count(file, situation, counter));
                if (counter.hasChecks()) {
                    design.findings().forEach(finding -> counter.addFindings(finding.check(), finding.count()));
                }
                int warnings = design.warnings().size();
                log.println("Read " + file + " as IMX " + design.version()
                        + (warnings == 0 ? "" : "; map shows its " + Plural.of(warnings, "warning")));
            }
        }
        return counter.uses();
    }

    private static void count(Path file, Situation situation, UseCounter counter) {
        Map<String, Integer> repeats = new HashMap<>();
        for (DesignObject object : Stream.concat(situation.objects().stream(), situation.projectAreas().stream())
                .toList()) {
            String key = object.path() + " " + ObjectNames.key(object.puic());
            Identity identity = new Identity(file, key, repeats.merge(key, 1, Integer::sum));
            counter.add(identity, object.path(), object.icon().isPresent() ? Face.Inner.of(object.explain()) : null);
            counter.addToChecks(identity, object.path(), Face.Inner.of(object));
        }
    }

    private static Path realPath(Path file) {
        try {
            return Files.isRegularFile(file) || Files.isDirectory(file) ? file.toRealPath() : file;
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }
}
