package org.imxicons.publish.gallery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.imxicons.compose.Composition;
import org.imxicons.compose.IconFrame;
import org.imxicons.compose.IconIds;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.publish.gallery.PictureChanges.Difference;
import org.imxicons.publish.gallery.SymbolChanges.Change;
import org.imxicons.support.Resources;
import org.imxicons.svg.Box;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.SvgDocument;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Shows the symbols that differ between two sets, before and after, as one page without scripts. */
public final class ChangesPage {
    private static final double MOST_PIXELS = 130;
    private static final double MOST_PIXELS_PER_UNIT = 14;

    private ChangesPage() {}

    /** The page, given what to call the two sets. */
    public static String html(SymbolChanges changes, String before, String after) {
        Document page = Jsoup.parse(Resources.text(ChangesPage.class, "changes.html"));
        page.expectFirst("#summary").text(changes.summary());
        page.expectFirst("#before").text(before);
        page.expectFirst("#after").text(after);
        changes.notes.forEach(
                note -> page.expectFirst("#notes").appendElement("li").text(note));
        Element main = page.expectFirst("main");
        for (List<Change> ofSymbol : changes.bySymbol()) {
            Declaration<?> entry = ofSymbol.get(0).symbol().entry();
            Element card =
                    main.appendElement("article").attr("data-name", entry.name().text());
            card.appendElement("h2")
                    .text(entry.name() + " ")
                    .appendElement("small")
                    .text(entry.kind());
            ofSymbol.forEach(change -> add(card.appendElement("section"), change, changes.versions));
        }
        page.outputSettings().prettyPrint(false);
        return page.outerHtml();
    }

    private static void add(Element section, Change change, List<String> allVersions) {
        Element line =
                section.addClass(change.kind().name().toLowerCase(Locale.ROOT)).appendElement("p");
        line.appendElement("strong").text(change.kind().title);
        line.appendText(" in IMX " + runs(change.versions(), allVersions));
        Element table = section.appendElement("table")
                .append("<thead><tr><th>Before<th>After")
                .appendElement("tbody");
        for (Difference difference : change.pictures()) {
            addPictures(table.appendElement("tr"), change, difference);
            if (!difference.styles().isEmpty()) {
                heading(
                                table,
                                ("Differs " + difference.variant().caption()).strip() + " in "
                                        + String.join(", ", difference.styles()))
                        .addClass("caption");
            }
        }
        for (SymbolChanges.Fact fact : change.facts()) {
            heading(table, fact.heading());
            Element row = table.appendElement("tr").addClass("fact");
            Stream.of(fact.before(), fact.after())
                    .forEach(text -> row.appendElement("td").text(text));
        }
        section.appendElement("p")
                .addClass("source")
                .text(change.symbol().entry().place().toString());
    }

    private static Element heading(Element table, String text) {
        return table.appendElement("tr")
                .appendElement("th")
                .attr("colspan", "2")
                .text(text);
    }

    /** Both pictures get the same frame, so that a change of size or position shows. */
    private static void addPictures(Element row, Change change, Difference difference) {
        String style = difference.styles().isEmpty()
                ? IconStyle.DEFAULT
                : difference.styles().get(0);
        Picture before = Picture.of(change.before(), difference, style);
        Picture after = Picture.of(change.after(), difference, style);
        Box box = Stream.of(before, after)
                .filter(Objects::nonNull)
                .map(Picture::bounds)
                .reduce(Box::union)
                .orElseThrow()
                .padded(0.5);
        double scale = Math.min(MOST_PIXELS_PER_UNIT, MOST_PIXELS / Math.max(box.width(), box.height()));
        for (Picture picture : new @Nullable Picture[] {before, after}) {
            Element cell = row.appendElement("td").addClass("picture");
            if (picture == null) {
                cell.text("None");
            } else {
                String svg = Base64.getEncoder()
                        .encodeToString(picture.svg(box, scale).getBytes(UTF_8));
                cell.addClass(picture.style.isForDarkGround() ? "dark" : "light")
                        .appendElement("img")
                        .attr("src", "data:image/svg+xml;base64," + svg)
                        .attr("alt", IconIds.of(picture.composition));
            }
        }
    }

    /** Versions that follow each other are given by the first and the last. */
    static String runs(Set<String> some, List<String> all) {
        List<String> runs = new ArrayList<>();
        for (int start = 0, end = 0; end <= all.size(); end++) {
            if (end == all.size() || !some.contains(all.get(end))) {
                runs.addAll(
                        end - start < 3
                                ? all.subList(start, end)
                                : List.of(all.get(start) + " to " + all.get(end - 1)));
                start = end + 1;
            }
        }
        return String.join(", ", runs);
    }

    private record Picture(ComparedSymbol symbol, Composition composition, IconStyle style) {
        static @Nullable Picture of(@Nullable ComparedSymbol symbol, Difference difference, String style) {
            return symbol == null
                    ? null
                    : new Picture(
                            symbol,
                            symbol.inUse(difference.variant()),
                            symbol.engine().style(style).withoutParameters());
        }

        Box bounds() {
            Box canvas = new Box(0, 0, IconFrame.CANVAS, IconFrame.CANVAS);
            return SvgDocument.parse(svg(canvas, 1)).bounds(Strokes.INCLUDED);
        }

        /** An icon stands upright, as in the gallery. */
        String svg(Box box, double scale) {
            double rotation = composition.icon().paint() == null ? -90 : 0;
            IconFrame frame = new IconFrame(box.x(), box.y(), box.width(), box.height(), scale, rotation, false);
            return symbol.engine().composer().svg(composition, style, frame);
        }
    }
}
