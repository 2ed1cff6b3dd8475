package org.imxicons.publish.page;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.imxicons.Explanation;
import org.imxicons.Explanation.Candidate;
import org.imxicons.Icon;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.Settings;
import org.imxicons.design.DesignObject;
import org.imxicons.design.Direction;
import org.imxicons.design.GeometrySource;
import org.imxicons.design.TrackPosition;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;

/** What the page says of each object, wherever it is drawn: the fields of {@code MapObject} in {@code design.js}. */
final class ObjectRows {
    private static final double UPRIGHT = -90;
    private static final int RUNNERS_UP = 3;

    private record Kind(String path, List<String> keys) {}

    final Numbering<DesignObject> objects = new Numbering<>("objects");
    private final Numbering<ImxObject> extensions = new Numbering<>("extensions");
    private final Numbering<Kind> kinds = new Numbering<>("kinds");
    private final Numbering<Explanation> reasons = new Numbering<>("reasons");
    private final Numbering<Candidate> rules = new Numbering<>("rules");
    private final PageJson json;
    private final PageSymbols symbols;
    private final NameList references;
    private final Map<String, Status> statuses = new HashMap<>();

    ObjectRows(PageJson json, PageSymbols symbols, Settings settings) {
        this.json = json;
        this.symbols = symbols;
        references = settings.network().references().endings();
        settings.statuses().stages().forEach(status -> statuses.put(status.name(), status));
    }

    void write(DesignObject object) {
        Icon icon = object.unturnedSymbol().or(object::icon).orElse(null);
        Icon listed =
                icon != null && object.imx().isPoint() ? icon.readableAt(icon.hasDirection() ? 0 : UPRIGHT) : icon;
        Optional<Status> status = object.status().map(statuses::get);
        Optional<Direction> direction = object.direction();
        Optional<TrackPosition> position = object.position();
        boolean unreadable = object.imx().isPoint() && object.point().isEmpty();
        writeProperties(object.imx());
        json.links("extensions", extensions, object.extensions());
        json.link("parent", objects, object.parent().orElse(null));
        json.link("symbol", symbols.icons, listed);
        json.link("reason", reasons, icon == null ? null : object.explain());
        json.text("status", status.map(Status::title).orElse(""));
        json.put("statusShows", status.filter(Status::shows).isPresent());
        json.text("whyNotPlaced", object.whyNotPlaced().orElse(unreadable ? "its coordinates cannot be read" : ""));
        json.text("doubt", object.whyPlaceIsDoubtful().orElse(""));
        json.put("x", object.point().map(Point::x)).put("y", object.point().map(Point::y));
        json.put("azimuth", direction.map(Direction::azimuth)).put("statedAzimuth", object.statedAzimuth());
        json.text("azimuthSource", direction.map(to -> to.source().phrase()).orElse(""));
        json.link("connection", objects, position.map(TrackPosition::connection).orElse(null));
        json.put("namesConnection", position.filter(TrackPosition::isStated).isPresent());
        json.put("measure", position.map(TrackPosition::measure)).put("kilometre", object.kilometre());
        json.text("side", object.side().map(Enum::name).orElse("").toLowerCase(Locale.ROOT));
        json.text("source", object.geometrySource().map(GeometrySource::key).orElse(""));
        json.links("limits", objects, object.limits());
    }

    /** Writes what the objects share. */
    void writeTables() {
        json.table(extensions, this::writeProperties);
        json.table(kinds, kind -> {
            json.text("path", kind.path).texts("keys", kind.keys);
            json.texts(
                    "references",
                    kind.keys.stream().filter(references::hasEndingOf).toList());
        });
        json.table(reasons, reason -> {
            json.link("winner", rules, reason.winner()).links("stamps", rules, reason.stamps());
            json.links(
                    "runnersUp",
                    rules,
                    reason.runnersUp().stream().limit(RUNNERS_UP).toList());
        });
        json.table(rules, rule -> {
            json.text("name", rule.name()).text("source", rule.source());
            json.texts("met", rule.met()).texts("missed", rule.missed());
        });
    }

    private void writeProperties(ImxObject element) {
        Map<String, String> properties = element.properties();
        json.link("kind", kinds, new Kind(element.path(), List.copyOf(properties.keySet())));
        json.texts(
                "values", properties.values().stream().map(PageJson::shortened).toList());
    }
}
