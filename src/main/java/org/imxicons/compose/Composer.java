package org.imxicons.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.compose.PartLayout.Placed;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.IconStyle;
import org.imxicons.definition.Part;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Scalar;
import org.imxicons.definition.Snippet;
import org.imxicons.match.Match;
import org.imxicons.svg.Svg;

/** Turns a match into a composition, and a composition into SVG. It relies on a validated set, in which no text needs escaping. */
public final class Composer {
    private final Definitions definitions;
    private final Map<String, Snippet> snippets;
    private final LabelLettering lettering;
    private final PartLayout layout;
    private final Map<String, SnippetMarkup> shapesByName = new ConcurrentHashMap<>();

    public Composer(Definitions definitions) {
        this.definitions = definitions;
        snippets = definitions.snippets();
        lettering = new LabelLettering(definitions.glyphs());
        layout = new PartLayout(snippets);
    }

    /** The match with its values as they will be drawn. */
    public Composition compose(Match match) {
        List<String> texts = new ArrayList<>();
        for (Part part : Composition.valueParts(match)) {
            Scalar format = part.format();
            texts.add(lettering.shown(
                    match.value(String.valueOf(part.value())),
                    format == null ? null : definitions.formats().get(format.text()),
                    labelOf(part)));
        }
        return new Composition(match, List.copyOf(texts), List.of());
    }

    public String svg(Composition composition, IconStyle style, IconFrame view) {
        String path = composition.icon().path().text();
        StringBuilder svg = new StringBuilder(1024);
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" name=\"")
                .append(composition.match().name())
                .append("\" class=\"svg-colored\" width=\"")
                .append(Svg.number(view.width() * view.scale()))
                .append("\" height=\"")
                .append(Svg.number(view.height() * view.scale()))
                .append("\" viewBox=\"")
                .append(String.join(
                        " ",
                        Svg.number(view.x()),
                        Svg.number(view.y()),
                        Svg.number(view.width()),
                        Svg.number(view.height())))
                .append("\"><g class=\"open-imx-icon ")
                .append(path.equals(Rule.ANY_PATH) ? composition.icon().name().text() : path)
                .append("\" transform=\"translate(25, 25)")
                .append(view.rotation() == 0 ? "" : " rotate(" + Svg.number(view.rotation()) + ")")
                .append("\">");
        Scalar mark = view.mark() ? definitions.mark().orElse(null) : null;
        if (mark != null) {
            write(new Placed(Objects.requireNonNull(snippets.get(mark.text())), "", ""), style, svg);
        }
        for (Placed part : layout.of(composition)) {
            write(part, style, svg);
        }
        return svg.append("</g></svg>").toString();
    }

    boolean canShow(String text, Part part) {
        return lettering.fits(text, labelOf(part));
    }

    private Snippet.Label labelOf(Part part) {
        return Objects.requireNonNull(
                Objects.requireNonNull(snippets.get(part.snippet().text())).label());
    }

    private void write(Placed part, IconStyle style, StringBuilder svg) {
        Snippet snippet = part.snippet();
        IconStyle.Pen pen = snippet.secondary() ? style.secondary() : style.primary();
        svg.append("<g name=\"").append(snippet.name().text());
        if (!part.transform().isEmpty()) {
            svg.append("\" transform=\"").append(part.transform());
        }
        svg.append("\" fill=\"").append(pen.color());
        svg.append("\" stroke=\"").append(pen.color());
        svg.append("\" stroke-width=\"").append(pen.width());
        svg.append("\" stroke-linejoin=\"round\">");
        String shapes = shapesByName
                .computeIfAbsent(snippet.name().text(), first -> new SnippetMarkup(snippet))
                .in(name -> definitions.color(name, style));
        svg.append(snippet.upright() && !shapes.isEmpty() ? "<g transform=\"rotate(90)\">" + shapes + "</g>" : shapes);
        Snippet.Label label = snippet.label();
        if (label != null && !part.text().isBlank()) {
            LabelLettering.Strokes text = lettering.draw(part.text(), label);
            svg.append("<path d=\"").append(text.path());
            svg.append("\" fill=\"none\" stroke=\"")
                    .append(definitions.color(label.color().text(), style));
            svg.append("\" stroke-width=\"").append(Svg.number(text.width()));
            svg.append("\" stroke-linecap=\"round\"/>");
        }
        svg.append("</g>");
    }
}
