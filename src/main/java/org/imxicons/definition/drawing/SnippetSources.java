package org.imxicons.definition.drawing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlNode.Kind;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgDocument;

/** Gives each snippet its plain {@code svg}: read from its {@code file}, or less what an editor left in a pasted one. */
public record SnippetSources(Path folder, Path yamlFile, Findings findings) {
    private static final double USUAL_WIDTH = 4;
    private static final int LARGEST_FILE_MB = 4;

    private static final String EDITORS = "(?:inkscape|sodipodi|serif|sketch|figma|i)";
    private static final Pattern EDITORS_DATA = Pattern.compile("<" + EDITORS + ":[\\w-]++[^<>]*/>|(?<=\\s)(?:"
            + EDITORS + ":[\\w-]++|xmlns:" + EDITORS + "|xml:space)\\s*=\\s*(?:\"[^\"<]*+\"|'[^'<]*+')");

    /** The root of a {@code snippets.yaml}, completed. */
    public YamlNode complete(YamlNode root) {
        YamlNode list = root.get("snippets");
        if (list.kind() != Kind.LIST) {
            return root;
        }
        List<YamlNode> snippets = new ArrayList<>();
        for (YamlNode snippet : list.items()) {
            snippets.add(snippet.get("file").isScalar() ? fromFile(snippet) : pasted(snippet));
        }
        return root.with("snippets", new YamlNode(Kind.LIST, list.place(), "", snippets));
    }

    private YamlNode pasted(YamlNode snippet) {
        for (String key : List.of("width", "black")) {
            if (snippet.get(key).isScalar()) {
                findings.error(snippet.get(key).place(), "'" + key + "' is for a drawing from a 'file'");
            }
        }
        YamlNode svg = snippet.get("svg");
        if (!svg.text().contains(":")) {
            return snippet;
        }
        // Line ends stay, so that findings point at the right line.
        String plain =
                EDITORS_DATA.matcher(svg.text()).replaceAll(data -> data.group().replaceAll("[^\n]", ""));
        return snippet.with("svg", svg.saying(plain));
    }

    private YamlNode fromFile(YamlNode snippet) {
        YamlNode file = snippet.get("file");
        if (snippet.get("svg").isScalar()) {
            findings.error(file.place(), "give 'svg' or 'file', not both");
            return snippet;
        }
        boolean upright = snippet.get("upright").isTrue();
        double width = snippet.get("width").number();
        ImportedDrawing drawing;
        try {
            drawing = ImportedDrawing.of(
                    read(file.text()),
                    new ImportedDrawing.Fitting(
                            snippet.get("name").text(),
                            width > 0 ? width : USUAL_WIDTH,
                            upright,
                            snippet.get("black").isScalar()));
        } catch (BadInputException e) {
            String cause = String.valueOf(e.getMessage());
            findings.error(file.place(), cause.startsWith(file.text()) ? cause : file.text() + ": " + cause);
            return snippet;
        }
        drawing.warnings().forEach(warning -> findings.warning(file.place(), file.text() + ": " + warning));
        YamlNode drawn = snippet.with("svg", YamlNode.quoted(drawing.svg(), file.place()));
        return upright && !snippet.get("length").isScalar()
                ? drawn.with("length", YamlNode.plain(Svg.number(Math.min(1000, drawing.height())), file.place()))
                : drawn;
    }

    private SvgDocument read(String name) {
        try {
            Path asked = yamlFile.resolveSibling(name.replace('\\', '/'));
            boolean inside = asked.toAbsolutePath()
                    .normalize()
                    .startsWith(folder.toAbsolutePath().normalize());
            if (!inside || !asked.toRealPath().startsWith(folder.toRealPath())) {
                throw new BadInputException(name + ": lies outside the folder of definitions; copy it in");
            }
            if (!Files.isRegularFile(asked) || Files.size(asked) > LARGEST_FILE_MB << 20) {
                throw new BadInputException(name + ": must be a file of at most " + LARGEST_FILE_MB + " MB");
            }
            try (InputStream in = Files.newInputStream(asked)) {
                return SvgDocument.read(in, name);
            }
        } catch (IOException e) {
            throw BadInputException.of(name, e);
        } catch (InvalidPathException e) {
            throw new BadInputException(name + ": cannot be the name of a file", e);
        }
    }
}
