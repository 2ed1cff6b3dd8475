package org.imxicons.imx.warning;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The warnings of a design in full. A message names only the first few of its objects, and this names them all. */
public record WarningReport(Path design, List<Warning> warnings) {
    /** Each message, followed by an indented line for each of its objects unless the message is that line itself. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Warning warning : warnings) {
            lines.add(withoutFolder(warning.message()));
            if (warning.line() == 0 || warning.objects().size() > 1) {
                for (Mention object : warning.objects()) {
                    lines.add("  " + withoutFolder(object.toString())
                            + (object.cause().isEmpty() ? "" : ": " + object.cause()));
                }
            }
        }
        return lines;
    }

    /** A map is passed on to others, and should not depend on where its design was kept. */
    public String withoutFolder(String line) {
        String folder = design.getParent() + File.separator;
        return design.getParent() != null && line.startsWith(folder) ? line.substring(folder.length()) : line;
    }
}
