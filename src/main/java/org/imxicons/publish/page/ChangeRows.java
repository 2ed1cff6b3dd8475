package org.imxicons.publish.page;

import static org.imxicons.publish.page.PageJson.NONE;

import java.util.List;
import java.util.stream.Stream;
import org.imxicons.design.Change;
import org.imxicons.design.ChangeKind;
import org.imxicons.design.Comparison;
import org.imxicons.design.PropertyChange;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.design.schematic.SchematicObject;
import org.imxicons.publish.scene.ChangeLook;
import org.imxicons.publish.scene.PlacedChange;
import org.imxicons.publish.scene.PlacedComparison;
import org.imxicons.publish.scene.PlacedPoint;
import org.jspecify.annotations.Nullable;

/** What a comparison found, and how it looks: the rows that {@code changes.js} reads. */
record ChangeRows(PageJson json, PageSymbols symbols, ObjectRows objects, PlacedComparison placed) {
    void write(List<Schematic> schematics) {
        Comparison comparison = placed.comparison();
        Numbering<Change> numbers = new Numbering<>();
        comparison.changes().forEach(numbers::of);
        json.out.writeStartObject().writeNumberProperty("unchanged", comparison.unchanged());
        json.name("unchangedOpacity").numbers(placed.unchangedOpacity());
        json.name("oldPlaceOpacity").numbers(ChangeLook.OLD_PLACE_OPACITY);
        json.name("line").numbers(ChangeLook.LINE_MM).name("thinLine").numbers(ChangeLook.THIN_LINE_MM);
        json.name("otherLine").numbers(ChangeLook.OTHER_LINE_MM);
        json.name("markRadius").numbers(ChangeLook.MARK_RADIUS_MM);
        json.name("markRim").numbers(ChangeLook.MARK_RIM_MM);
        json.name("omissions").list(comparison.omissions().phrases(), json.out::writeString);
        json.name("area").area(placed.unchanged().view());
        json.name("kinds").list(placed.looks(), this::write);
        json.name("changes").list(comparison.changes(), change -> write(change, numbers));
        json.out.writeEndObject();
        placed.changes().forEach(this::tint);
        schematics.forEach(schematic -> schematic.objects().forEach(this::tint));
    }

    private void write(ChangeLook look) {
        json.begin().text(look.kind().key()).text(look.title());
        symbols.colour(look.colorName()).list(look.dashes(), json::numbers);
        json.text(look.mark().pathData())
                .numbers(look.markRight(), look.markDown())
                .end();
    }

    private void write(Change change, Numbering<Change> numbers) {
        json.begin().text(change.kind().key());
        json.whole(objects.numberOf(change.oldObject())).whole(objects.numberOf(change.newObject()));
        json.whole(change.counterpart().map(numbers::of).orElse(NONE)).numberOrNull(change.moved());
        json.line(change.tie());
        // Those of an added or a removed object are its own, which the page has already.
        json.list(change.kind() == ChangeKind.CHANGED ? change.properties() : List.of(), this::write)
                .end();
    }

    private void write(PropertyChange property) {
        json.begin().text(property.key()).text(property.generalKey());
        value(property.oldValue());
        value(property.newValue());
        json.end();
    }

    private void value(@Nullable String value) {
        if (value == null) {
            json.whole(NONE);
        } else {
            json.value(value);
        }
    }

    private void tint(PlacedChange change) {
        Stream.concat(change.before().stream(), change.after().stream())
                .filter(PlacedPoint.class::isInstance)
                .forEach(point -> symbols.tint(
                        point.symbol().icon(), placed.lookOf(change.change().kind())));
    }

    private void tint(SchematicObject object) {
        placed.comparison()
                .changeOf(object.object())
                .filter(change -> !object.isFork())
                .ifPresent(change -> symbols.tint(object.symbol(), placed.lookOf(change.kind())));
    }
}
