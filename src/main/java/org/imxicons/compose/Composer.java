package org.imxicons.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.PaintRule;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.drawing.Template;
import org.imxicons.definition.drawing.ValueFormat;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.IndexedIcon;
import org.imxicons.rule.index.Match;
import org.imxicons.support.BoundedCache;
import org.imxicons.support.Lazy;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;
import org.jspecify.annotations.Nullable;

/** Turns a match into a composition, and a composition into SVG or paint. It relies on a validated set. */
public final class Composer {
    /** For the value of an optional part that has no label: it is only in the id. */
    private static final Snippet.Label UNSEEN = Snippet.Label.plain(0, 4, 1);

    private static final String STANDARD_SIZE = size(IconFrame.STANDARD);

    private static final int KEPT_TEMPLATES = 256;

    private record TemplateKey(Match match, List<String> texts, String style) {}

    private final Definitions definitions;
    private final LabelLettering lettering;
    private final PartWriter writer;
    private final SnippetBounds bounds = new SnippetBounds();
    private final AnchorFitting fitting;
    private final Lazy<Statuses> statuses;
    private final BoundedCache<TemplateKey, LetteringTemplate> templates =
            new BoundedCache<>(KEPT_TEMPLATES, this::template);

    public Composer(Definitions definitions) {
        this.definitions = definitions;
        lettering = new LabelLettering(definitions.glyphs());
        fitting = new AnchorFitting(definitions, bounds);
        writer = new PartWriter(definitions, lettering);
        statuses = new Lazy<>(() -> new Statuses(definitions.settings().statuses()));
    }

    public Statuses statuses() {
        return statuses.get();
    }

    /** The match with its values as they will be drawn. */
    public Composition compose(Match match) {
        List<String> texts = new ArrayList<>();
        for (Part part : Composition.valueParts(match)) {
            texts.add(shown(part, match));
        }
        return new Composition(match, List.copyOf(texts));
    }

    private String shown(Part part, Match match) {
        Scalar name = part.format();
        ValueFormat format = name == null ? null : definitions.formats().get(name.text());
        Template template = part.template();
        if (template != null) {
            String joined = template.fillIfAny(match::value);
            return lettering.shown(
                    joined.substring(0, Math.min(joined.length(), Match.LONGEST_VALUE)), format, labelOf(part));
        }
        String text = "";
        for (int i = 0; i < part.values().size() && text.isEmpty(); i++) {
            text = lettering.shown(match.value(part.values().get(i).text()), format, labelOf(part));
        }
        return text;
    }

    /** The composition in a pose, less all that makes no difference to it, so that one picture has one id. */
    public Composition posed(Composition composition, Pose asked) {
        Status status = asked.status();
        Pose pose = asked.withStatus(status != null && status.shows() ? status : null);
        PaintRule paint = composition.icon().paint();
        if (paint != null) {
            pose = pose.inEighth(Pose.AS_DRAWN).inShade(Math.floorMod(pose.shade(), paint.shades()));
            return composition.in(pose.mirrors(paint.side()) ? pose : pose.onSide(""));
        }
        List<PlacedPart> parts = layout(pose).of(composition);
        pose = pose.inShade(0).onSide(parts.stream().anyMatch(PlacedPart::mirrored) ? pose.side() : "");
        List<Integer> turns = turns(parts, pose);
        int eighth = Pose.AS_DRAWN;
        while (!turns(parts, pose.inEighth(eighth)).equals(turns)) {
            eighth++;
        }
        return composition.in(pose.inEighth(eighth));
    }

    /** Whether it is nothing but pictograms that stay upright about the insertion point. */
    public boolean isDirectionless(Composition composition) {
        List<PlacedPart> parts = layout(Pose.PLAIN).of(composition);
        for (PlacedPart part : parts) {
            Snippet.Pivot pivot = part.snippet().pivot();
            if (pivot == null
                    || Math.abs(part.matrix().x(pivot.x(), pivot.y()))
                                    + Math.abs(part.matrix().y(pivot.x(), pivot.y()))
                            > 0.01) {
                return false;
            }
        }
        return !parts.isEmpty();
    }

    /** The anchors that a redrawn icon keeps from the bundled one, by the position of the part that they are on. */
    public Map<Integer, List<Snippet.Anchor>> fittedAnchors(IndexedIcon entry) {
        return fitting.of(entry);
    }

    /** What some parts cover, from the insertion point. */
    public Box bounds(List<Part> parts) {
        return bounds.of(layout(Pose.PLAIN).of(parts));
    }

    public String svg(Composition composition, IconStyle style, IconFrame view) {
        if (hasTemplate(composition, view)) {
            Composition blank = LetteringTemplate.blank(composition);
            return templates
                    .get(new TemplateKey(
                            blank.match(), blank.texts(), style.name().text()))
                    .fill(composition.texts());
        }
        StringBuilder svg = start(composition, style, view);
        writeShapes(composition, style, svg);
        return svg.append("</g></svg>").toString();
    }

    private static boolean hasTemplate(Composition composition, IconFrame view) {
        return !composition.texts().isEmpty()
                && !composition.texts().get(0).isEmpty()
                && composition.children().isEmpty()
                && composition.icon().paint() == null
                && composition.pose().equals(Pose.PLAIN)
                && view.equals(IconFrame.STANDARD);
    }

    private LetteringTemplate template(TemplateKey key) {
        Composition blank = new Composition(key.match(), key.texts());
        IconStyle style = Objects.requireNonNull(definitions.styles().get(key.style()));
        return new LetteringTemplate(
                start(blank, style, IconFrame.STANDARD), layout(Pose.PLAIN).of(blank), writer, style);
    }

    /** All that comes before the shapes. */
    private StringBuilder start(Composition composition, IconStyle style, IconFrame view) {
        String name = composition.match().name();
        String path = composition.icon().path().text();
        StringBuilder svg = open(
                name, path.equals(Rule.ANY_PATH) ? composition.icon().name().text() : path, view);
        Scalar mark = view.mark() && composition.icon().paint() == null
                ? definitions.mark().orElse(null)
                : null;
        if (mark != null) {
            writer.write(new PlacedPart(definitions.snippet(mark), "", "", false, null), Pose.PLAIN, style, svg);
        }
        return svg;
    }

    /** Appends what draws a composition round the origin. */
    public void writeShapes(Composition composition, IconStyle style, StringBuilder svg) {
        PaintRule rule = composition.icon().paint();
        Pose pose = composition.pose();
        if (rule == null) {
            List<PlacedPart> parts = layout(pose).of(composition);
            strike(parts, pose.status(), style, write(parts, pose, style, svg));
            return;
        }
        List<String> ornaments = new ArrayList<>();
        for (PaintRule.Repeat mark : rule.marks()) {
            ornaments.add(write(ornament(mark, rule, pose), pose, style, new StringBuilder())
                    .toString());
        }
        new PaintSample(svg, rule.area(), lettering).write(paint(composition, style), ornaments);
    }

    /** How to draw a composition that is a line or an area. */
    public Paint paint(Composition composition, IconStyle style) {
        PaintRule rule = Objects.requireNonNull(composition.icon().paint());
        Pose pose = composition.pose();
        List<Paint.Ornament> ornaments = new ArrayList<>();
        for (PaintRule.Repeat mark : rule.marks()) {
            List<PlacedPart> parts = ornament(mark, rule, pose);
            String name = mark.snippet().text();
            StringBuilder svg = write(parts, pose, style.withoutParameters(), open(name, name, IconFrame.STANDARD));
            ornaments.add(new Paint.Ornament(
                    name + pose.inShade(0).suffix(),
                    svg.append("</g></svg>").toString(),
                    bounds.of(parts),
                    mark.at().isEmpty() ? mark.every() : 0,
                    mark.at().equals("start") || mark.at().equals("ends"),
                    mark.at().startsWith("end")));
        }
        return new PaintMixer(definitions, rule, pose, style).mix(List.copyOf(ornaments));
    }

    boolean canShow(String text, Part part) {
        return lettering.fits(text, labelOf(part));
    }

    private List<PlacedPart> ornament(PaintRule.Repeat mark, PaintRule rule, Pose pose) {
        return List.of(new PlacedPart(definitions.snippet(mark.snippet()), "", "", pose.mirrors(rule.side()), null));
    }

    private StringBuilder write(List<PlacedPart> parts, Pose pose, IconStyle style, StringBuilder svg) {
        Status status = pose.status();
        Scalar color = status == null ? null : status.color();
        IconStyle pens = color == null ? style : style.withPens(definitions.color(color.text(), style));
        if (status != null) {
            svg.append("<g opacity=\"").append(Svg.number(status.opacity())).append("\">");
        }
        // A part keeps its own colour, unless no other part is left to show the status.
        boolean recolored = color != null && parts.stream().allMatch(part -> part.color() != null);
        for (PlacedPart part : parts) {
            writer.write(recolored ? part.withoutColor() : part, pose, pens, svg);
        }
        return svg.append(status == null ? "" : "</g>");
    }

    /** Strikes a point's symbol through, where its status asks for that. */
    private void strike(List<PlacedPart> parts, @Nullable Status status, IconStyle style, StringBuilder svg) {
        Scalar strike = status == null ? null : status.strike();
        if (strike != null) {
            Box box = bounds.of(parts);
            svg.append("<path d=\"M").append(Svg.number(box.x(), 2)).append(' ').append(Svg.number(box.y(), 2));
            svg.append('L').append(Svg.number(box.right(), 2)).append(' ').append(Svg.number(box.bottom(), 2));
            svg.append("\" stroke=\"").append(definitions.color(strike.text(), style));
            svg.append("\" stroke-width=\"").append(style.primary().width()).append("\"/>");
        }
    }

    private static StringBuilder open(String name, String cssClass, IconFrame view) {
        return new StringBuilder(2560)
                .append("<svg xmlns=\"http://www.w3.org/2000/svg\" name=\"")
                .append(name)
                .append("\" class=\"svg-colored\" ")
                .append(view.equals(IconFrame.STANDARD) ? STANDARD_SIZE : size(view))
                .append("><g class=\"open-imx-icon ")
                .append(cssClass)
                .append("\" transform=\"translate(25, 25)")
                .append(view.rotation() == 0 ? "" : " rotate(" + Svg.number(view.rotation()) + ")")
                .append("\">");
    }

    private static String size(IconFrame view) {
        return "width=\"" + Svg.number(view.width() * view.scale()) + "\" height=\""
                + Svg.number(view.height() * view.scale())
                + "\" viewBox=\"" + Svg.number(view.x()) + " " + Svg.number(view.y()) + " " + Svg.number(view.width())
                + " "
                + Svg.number(view.height()) + "\"";
    }

    private List<Integer> turns(List<PlacedPart> parts, Pose pose) {
        List<Integer> turns = new ArrayList<>();
        for (PlacedPart part : parts) {
            turns.add(writer.turnOf(part, pose));
        }
        return turns;
    }

    private PartLayout layout(Pose pose) {
        return new PartLayout(definitions, bounds, fitting, pose);
    }

    private Snippet.Label labelOf(Part part) {
        return Objects.requireNonNullElse(definitions.snippet(part.snippet()).label(), UNSEEN);
    }
}
