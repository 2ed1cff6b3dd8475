package org.imxicons.publish.plan;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.imxicons.publish.scene.MapOutput;
import org.imxicons.publish.scene.Scene;
import org.imxicons.support.OutputFolder;
import org.imxicons.svg.Export;
import org.imxicons.svg.SvgDocument;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * {@code plan.svg}, and perhaps {@code plan.pdf}.
 *
 * @param area what it shows; null for everything
 * @param scale 1000 for 1:1000; null for what fits an A0 sheet
 */
public record PlanOutput(@Nullable Envelope area, @Nullable Integer scale, boolean pdf) implements MapOutput {
    /** The plan that {@link #write} draws. */
    public Plan planOf(Scene scene) {
        return new Plan(scene, area, scale);
    }

    @Override
    public void write(Scene scene, OutputFolder folder) {
        Plan plan = planOf(scene);
        if (pdf) {
            ByteArrayOutputStream svg = new ByteArrayOutputStream();
            plan.draw(svg);
            folder.write("plan.svg", svg::writeTo);
            SvgDocument document = SvgDocument.read(new ByteArrayInputStream(svg.toByteArray()), "plan.svg");
            folder.write("plan.pdf", out -> out.write(Export.pdf(document)));
        } else {
            folder.write("plan.svg", plan::draw);
        }
    }
}
