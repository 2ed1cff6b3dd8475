package org.imxicons.publish.map;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.imxicons.publish.ResolvedObject;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.Progress;
import org.imxicons.svg.Export;
import org.imxicons.svg.SvgDocument;

/** The second pass over a design, which streams each object to every file of the map. */
public final class MapWriter {
    /**
     * What was written.
     *
     * @param objects point objects, in all situations
     * @param placeholders those whose kind is not known
     * @param undirected those for which no direction was found
     * @param planScale 1000 for 1:1000
     * @param planObjects the symbols on the plan
     * @param planSmall those among them that are drawn small, because the scale has no room for them
     */
    public record Summary(
            int objects, int placeholders, int undirected, int planScale, int planObjects, int planSmall) {}

    private final Survey survey;
    private final MapOptions options;
    private final Situation chosen;
    private final Symbols symbols;
    private final List<Mark> planMarks = new ArrayList<>();
    private int objects;
    private int placeholders;
    private int undirected;

    private MapWriter(Survey survey, MapOptions options) {
        this.survey = survey;
        this.options = options;
        chosen = survey.chosen(options.situation());
        symbols = new Symbols(survey.design.library());
    }

    /** Stages every file of a surveyed design's map; the caller commits them. */
    public static Summary write(Survey survey, MapOptions options, OutputFolder folder, Progress progress)
            throws IOException {
        MapWriter writer = new MapWriter(survey, options);
        writer.writeObjects(folder, progress);
        try (FeatureFile tracks = FeatureFile.inWgs84(folder.open("tracks.geojson"))) {
            survey.situations().forEach(situation -> tracks.add(situation, situation.tracks));
        }
        Plan plan = writer.writePlan(folder, progress);
        return new Summary(
                writer.objects, writer.placeholders, writer.undirected, plan.scale(), plan.objects(), plan.small());
    }

    private void writeObjects(OutputFolder folder, Progress progress) throws IOException {
        try (OutputStream html = folder.open("index.html");
                FeatureFile features = FeatureFile.inWgs84(folder.open("objects.geojson"));
                QgisProject project = new QgisProject(folder, symbols)) {
            MapPage page = new MapPage(html, options.title());
            PageData data = new PageData(page.data(), survey, symbols);
            survey.design.reader().read(top -> {
                for (ResolvedObject resolved : survey.design.resolve(top)) {
                    MapObject object = survey.situation(top.situation()).place(resolved, symbols);
                    features.add(object, json -> {});
                    data.add(object);
                    add(object, project);
                    progress.count("Placing objects", objects);
                }
            });
            data.finish(chosen);
            page.finish();
            project.finish(options.title(), survey.situations(), chosen);
        }
    }

    private void add(MapObject object, QgisProject project) {
        try {
            project.add(object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Mark mark = object.mark();
        if (mark != null && object.situation().equals(chosen)) {
            planMarks.add(mark);
        }
        objects++;
        placeholders += object.resolved().icon().isPlaceholder() ? 1 : 0;
        undirected += object.direction() == null ? 1 : 0;
    }

    private Plan writePlan(OutputFolder folder, Progress progress) {
        Plan plan = new Plan(chosen, planMarks, symbols, survey.design.version(), options);
        if (options.pdf()) {
            ByteArrayOutputStream svg = new ByteArrayOutputStream();
            plan.draw(svg, progress);
            folder.write("plan.svg", svg::writeTo);
            SvgDocument document = SvgDocument.read(new ByteArrayInputStream(svg.toByteArray()), "plan.svg");
            folder.write("plan.pdf", out -> out.write(Export.pdf(document)));
        } else {
            folder.write("plan.svg", out -> plan.draw(out, progress));
        }
        return plan;
    }
}
