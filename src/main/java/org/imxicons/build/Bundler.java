package org.imxicons.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.definition.Layer;
import org.imxicons.definition.Snapshot;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.error.BadInputException;
import org.imxicons.error.Finding;
import org.imxicons.validate.Validator;

/** The build step that validates the bundled set and puts it in the jar, so that a run need not validate it again. */
public final class Bundler {
    private Bundler() {}

    /** Takes the folder of definitions and the folder of classes. */
    public static void main(String[] args) throws IOException {
        Path classes = Path.of(args[1]);
        Snapshot.writeSchemas(classes);
        Findings found = new Findings();
        Layer set = Layer.read(Path.of(args[0]), Path.of("definitions"), found);
        List<Finding> findings = found.sorted();
        if (!found.hasErrors()) {
            // It is stored first, because any set falls back on the bundled one for its settings.
            Snapshot.write(set, classes);
            findings = Validator.check(List.of(set), found).findings();
        }
        findings.forEach(System.err::println);
        if (findings.stream().anyMatch(Finding::isError)) {
            throw new BadInputException("the definitions are not valid; see the findings above");
        }
    }
}
