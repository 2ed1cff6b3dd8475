package org.imxicons.rule;

/** What a key can ask after {@code network.}. */
public enum NetworkFact {
    /** {@code left} or {@code right} of the track, looking in the object's own direction. */
    SIDE("side"),
    /** Metres from its rail connection. */
    OFFSET("offset"),
    /** The measure at which its coordinates lie. */
    MEASURE("measure"),
    /** The measure that it states. */
    STATED_MEASURE("statedMeasure"),
    /** Metres between its stated measure and its coordinates. */
    MEASURE_ERROR("measureError"),
    /** The length of its place, in metres. */
    LENGTH("length"),
    /** Its kilometre. */
    KM("km");

    public final String key;

    NetworkFact(String key) {
        this.key = key;
    }
}
