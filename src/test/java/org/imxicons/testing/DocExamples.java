package org.imxicons.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Compiles and runs the {@code java} blocks of a Markdown page, in a JVM of their own whose working folder holds a copy
 * of {@code examples/}.
 *
 * <p>A page's blocks are statements that run in order in one scope, so a later block may use an earlier one's variables.
 * Import lines are lifted out, and the API and the usual JDK packages are imported already. A line that ends in
 * {@code // => TEXT} is checked: the value of its expression, or of the variable that it declares, must print as TEXT.
 * Failures give the page's own line numbers.
 */
public final class DocExamples {
    private static final List<String> PACKAGES = List.of(
            "org.imxicons",
            "org.imxicons.design",
            "org.imxicons.error",
            "org.imxicons.publish",
            "org.imxicons.imx",
            "org.imxicons.svg",
            "java.io",
            "java.nio.file",
            "java.time",
            "java.util",
            "java.util.stream");
    private static final Pattern CLAIM = Pattern.compile("(.*);\\s*// => (.*)");
    private static final Pattern DECLARATION = Pattern.compile("\\s*[\\w.]+(?:<.*>)?(?:\\[])? (\\w+) = .*");
    private static final String CHECK = """
            static void check(Object value, String claimed) {
                if (!String.valueOf(value).equals(claimed)) {
                    throw new AssertionError("the page says " + claimed + ", but it is " + value);
                }
            }""";

    private DocExamples() {}

    /** Runs the page's examples in an empty folder, where their output stays, and gives what they print. */
    public static String run(Path page, Path folder) throws IOException, InterruptedException {
        Path classes = Files.createDirectories(folder.resolve(".classes"));
        Path source = Files.writeString(classes.resolve("Page.java"), program(page));
        String classPath = System.getProperty("java.class.path");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int compiled = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", "-cp", classPath, source.toString());
        assertEquals(0, compiled, () -> errors.toString(UTF_8).replace(source.toString(), page.toString()));
        copyExamples(folder);
        return ChildJvm.run(folder, List.of("-cp", classes + File.pathSeparator + classPath, "Page"), Map.of());
    }

    /** A class with each statement on the line that it has in the page. */
    private static String program(Path page) throws IOException {
        StringBuilder imports = new StringBuilder();
        PACKAGES.forEach(name -> imports.append("import " + name + ".*; "));
        List<String> lines = new ArrayList<>();
        boolean inBlock = false;
        for (String line : Files.readAllLines(page)) {
            boolean fence = line.strip().startsWith("```");
            inBlock = fence ? line.strip().equals("```java") : inBlock;
            boolean isImport = inBlock && line.startsWith("import ");
            imports.append(isImport ? line.substring(0, line.indexOf(';') + 1) : "");
            lines.add(inBlock && !fence && !isImport ? checked(line) : "");
        }
        assertFalse(String.join("", lines).isBlank(), page + " has no Java example");
        return imports + "public class Page { public static void main(String[] args) throws Exception {"
                + String.join("\n", lines) + "\n}\n" + CHECK + "}\n";
    }

    private static String checked(String line) {
        Matcher claim = CLAIM.matcher(line);
        if (!claim.matches()) {
            return line;
        }
        String claimed = '"' + claim.group(2).strip().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        Matcher declaration = DECLARATION.matcher(claim.group(1));
        return declaration.matches()
                ? claim.group(1) + "; check(" + declaration.group(1) + ", " + claimed + ");"
                : "check(" + claim.group(1) + ", " + claimed + ");";
    }

    private static void copyExamples(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(file.toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}
