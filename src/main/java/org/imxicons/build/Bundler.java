package org.imxicons.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.definition.BundledSet;
import org.imxicons.definition.DefinitionSet;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.definition.schema.Schemas;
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
        Schemas.write(classes);
        Findings found = new Findings();
        DefinitionSet set = DefinitionSet.read(Path.of(args[0]), Path.of(BundledSet.FOLDER), SchemaCheck.FULL, found);
        List<Finding> findings = found.sorted();
        if (!found.hasErrors()) {
            // It is written first, because validation reads settings, and those fall back on the bundled ones.
            BundledSet.write(set, classes);
            findings = Validator.check(List.of(set), found).findings();
        }
        findings.forEach(System.err::println);
        if (findings.stream().anyMatch(Finding::isError)) {
            BundledSet.delete(classes);
            throw new BadInputException("the definitions are not valid; see the findings above");
        }
    }
}
