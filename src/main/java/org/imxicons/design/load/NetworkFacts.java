package org.imxicons.design.load;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.StatedMeasure;
import org.imxicons.design.network.TrackLine;
import org.imxicons.imx.Point;
import org.imxicons.rule.NetworkFact;

/**
 * The values of the keys under {@code network.}. Numbers are rounded and have no trailing zeros, so that a range tests
 * the same number that a label shows.
 */
public final class NetworkFacts {
    private static final int DISTANCE_DECIMALS = 1;
    private static final int OFFSET_DECIMALS = 2;
    private static final int MEASURE_DECIMALS = 3;
    private static final int KILOMETRE_DECIMALS = 3;

    private NetworkFacts() {}

    static Map<NetworkFact, String> of(LocatedObject object, SituationModel situation) {
        Map<NetworkFact, String> facts = new EnumMap<>(NetworkFact.class);
        if (object.side() != null) {
            facts.put(NetworkFact.SIDE, object.side().name().toLowerCase(Locale.ROOT));
        }
        LocatedObject.Position position = object.position();
        Point point = object.imx().point().orElse(null);
        if (position != null && point != null) {
            TrackLine.Foot foot = position.connection().line().footOf(point);
            facts.put(NetworkFact.OFFSET, rounded(foot.distance(), OFFSET_DECIMALS));
            facts.put(NetworkFact.MEASURE, measure(foot.measure()));
        }
        double worst = -1;
        for (StatedMeasure stated : situation.measuresOf(object.imx())) {
            if (stated.error() > worst) {
                worst = stated.error();
                facts.put(NetworkFact.MEASURE, measure(stated.abreast()));
                facts.put(NetworkFact.STATED_MEASURE, measure(stated.metres()));
                facts.put(NetworkFact.MEASURE_ERROR, measure(worst));
            }
        }
        if (!object.lines().isEmpty()) {
            facts.put(NetworkFact.LENGTH, distance(object.length()));
        }
        situation
                .network
                .kilometre(object.imx())
                .ifPresent(km -> facts.put(NetworkFact.KM, rounded(km, KILOMETRE_DECIMALS)));
        return facts;
    }

    /** Metres along the track, to the decimetre. */
    public static String distance(double metres) {
        return rounded(metres, DISTANCE_DECIMALS);
    }

    /** A measure, to the millimetre as files give it. */
    public static String measure(double metres) {
        return rounded(metres, MEASURE_DECIMALS);
    }

    private static String rounded(double number, int decimals) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : "";
    }
}
