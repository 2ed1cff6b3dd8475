package org.imxicons.publish.page;

import static org.imxicons.publish.page.PageJson.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.Settings;
import org.imxicons.design.DesignObject;
import org.imxicons.design.GeometrySource;

/** What the page says of each object, wherever it is drawn: the rows that {@code MapObject} reads. */
final class ObjectRows {
    private static final double UPRIGHT = -90;

    private record Kind(String path, List<String> keys, NameList references) {}

    private final PageJson json;
    private final PageSymbols symbols;
    private final Settings settings;
    private final ReasonTable reasons;
    private final Numbering<Kind> kinds = new Numbering<>();
    private final Map<DesignObject, Integer> numbers = new HashMap<>();

    ObjectRows(PageJson json, PageSymbols symbols, Settings settings, List<DesignObject> all) {
        this.settings = settings;
        this.json = json;
        this.symbols = symbols;
        reasons = new ReasonTable(json);
        all.forEach(object -> numbers.put(object, numbers.size()));
    }

    /** Its place among the objects of all situations. */
    int numberOf(DesignObject object) {
        return numbers.getOrDefault(object, NONE);
    }

    int numberOf(Optional<DesignObject> object) {
        return object.map(this::numberOf).orElse(NONE);
    }

    void write(DesignObject object) {
        Map<String, String> properties = object.imx().properties();
        NameList references = settings.network().references().endings();
        json.begin().whole(kinds.of(new Kind(object.path(), List.copyOf(properties.keySet()), references)));
        json.list(properties.values(), json::value).whole(numberOf(object.parent()));
        writeSymbol(object);
        json.text(whyNotPlaced(object))
                .text(object.whyPlaceIsDoubtful().orElse(""))
                .begin();
        object.point().ifPresent(point -> json.numbers(point.x(), point.y()));
        json.end().begin();
        object.direction()
                .ifPresent(to -> json.numbers(to.azimuth()).text(to.source().phrase()));
        json.end().numberOrNull(object.statedAzimuth()).begin();
        object.position()
                .ifPresent(at -> json.whole(numberOf(at.connection()))
                        .numbers(at.measure())
                        .flag(at.isStated()));
        json.end().numberOrNull(object.kilometre());
        json.text(
                object.side().map(side -> side.name().toLowerCase(Locale.ROOT)).orElse(""));
        json.text(object.geometrySource().map(GeometrySource::key).orElse(""));
        json.list(object.limits(), limit -> json.whole(numberOf(limit))).end();
    }

    void writeTables() {
        json.name("kinds")
                .list(
                        kinds.rows(),
                        kind -> json.begin()
                                .text(kind.path)
                                .list(kind.keys, json::text)
                                .list(
                                        kind.keys.stream()
                                                .filter(kind.references::hasEndingOf)
                                                .toList(),
                                        json::text)
                                .end());
        reasons.write();
    }

    /** The symbol as a list shows it, why the object gets it, and the status that it shows. */
    private void writeSymbol(DesignObject object) {
        Icon icon = object.unturnedSymbol().or(object::icon).orElse(null);
        if (icon == null) {
            json.whole(NONE).whole(NONE);
        } else {
            Icon listed = object.imx().isPoint() ? icon.readableAt(icon.hasDirection() ? 0 : UPRIGHT) : icon;
            json.whole(symbols.numberOf(listed)).whole(reasons.numberOf(object));
        }
        object.status()
                .flatMap(name -> settings.statuses().stages().stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst())
                .ifPresentOrElse(
                        status -> json.text(status.title()).flag(status.shows()),
                        () -> json.text("").flag(false));
    }

    private static String whyNotPlaced(DesignObject object) {
        boolean broken = object.imx().isPoint() && object.point().isEmpty();
        return object.whyNotPlaced().orElse(broken ? "its coordinates cannot be read" : "");
    }
}
