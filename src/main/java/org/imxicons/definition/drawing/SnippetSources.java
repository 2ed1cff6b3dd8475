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
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlNode.Kind;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.Box;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgDocument;

/** Gives each snippet its plain {@code svg}: read from its {@code file}, or less what an editor left in a pasted one. */
public record SnippetSources(Path folder, Path yamlFile, Findings findings) {
    private static final double USUAL_WIDTH = 4;
    private static final int LARGEST_FILE_MB = 4;

    /** A drawing of thousands of pixels is scaled down a long way. */
    private static final int SCALE_DECIMALS = 8;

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
        try {
            SvgDocument document = read(file.text());
            document.bounds(Strokes.EXCLUDED); // Refuses clones that refer to themselves or multiply without end.
            PlainShapes shapes = new PlainShapes(
                    document.withoutCss(),
                    snippet.get("name").text(),
                    snippet.get("black").isScalar());
            YamlNode drawn = fitted(snippet, shapes.markup(), file.place());
            shapes.warnings().forEach(warning -> findings.warning(file.place(), file.text() + ": " + warning));
            return drawn;
        } catch (BadInputException e) {
            String cause = String.valueOf(e.getMessage());
            findings.error(file.place(), cause.startsWith(file.text()) ? cause : file.text() + ": " + cause);
            return snippet;
        }
    }

    /** Scales a drawing to the snippet's width. Its centre goes on the origin or, if it is upright, its lower edge. */
    private static YamlNode fitted(YamlNode snippet, String markup, Place place) {
        Box box = SvgDocument.parse(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\">" + markup.replace("$primary", "black") + "</svg>")
                .bounds(Strokes.INCLUDED);
        if (box.width() == 0) {
            throw new BadInputException("it draws nothing");
        }
        boolean upright = snippet.get("upright").isTrue();
        double width = snippet.get("width").number();
        double scale = (width > 0 ? width : USUAL_WIDTH) / box.width();
        double y = upright ? box.bottom() : box.y() + box.height() / 2;
        String transform = "scale(" + Svg.number(scale, SCALE_DECIMALS) + ") translate("
                + Svg.number(-box.x() - box.width() / 2) + ", " + Svg.number(-y) + ")";
        YamlNode drawn =
                snippet.with("svg", YamlNode.quoted("<g transform=\"" + transform + "\">" + markup + "</g>", place));
        return upright && !snippet.get("length").isScalar()
                ? drawn.with("length", YamlNode.plain(Svg.number(Math.min(1000, box.height() * scale)), place))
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
