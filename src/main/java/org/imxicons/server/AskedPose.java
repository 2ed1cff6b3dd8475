package org.imxicons.server;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.imxicons.Icon;
import org.imxicons.Side;
import org.imxicons.error.BadInputException;
import tools.jackson.databind.JsonNode;

/** What a caller says of how an object stands on its map: the side of the track, and the rotation to be read at. */
record AskedPose(Optional<Side> side, Optional<Double> readableAt) {
    private static final String SIDE = "side";
    private static final String READABLE_AT = "readable_at";
    private static final String SIDES = "left or right";

    static AskedPose inQuery(Call call) {
        return new AskedPose(
                call.query(SIDE, SIDES, AskedPose::side), call.query(READABLE_AT, Call.DEGREES, Double::valueOf));
    }

    /** For the routes that can turn a picture themselves, where {@code readable} spares saying the rotation twice. */
    AskedPose orRotationIn(Call call) {
        boolean readable = call.flag("readable", false);
        return new AskedPose(
                side, readableAt.or(() -> readable ? Optional.of(call.rotation().orElse(0.0)) : Optional.empty()));
    }

    /** An object's own fields win. */
    AskedPose withFieldsOf(JsonNode object) {
        return new AskedPose(
                field(object, SIDE, SIDES, AskedPose::side).or(() -> side),
                field(object, READABLE_AT, Call.DEGREES, Double::valueOf).or(() -> readableAt));
    }

    Icon applyTo(Icon icon) {
        Icon beside = side.map(icon::onSide).orElse(icon);
        return readableAt.map(beside::readableAt).orElse(beside);
    }

    private static <T> Optional<T> field(JsonNode object, String name, String expected, Function<String, T> parser) {
        JsonNode value = object.path(name);
        if (value.isContainer()) {
            throw new BadInputException(name + " must be a single value");
        }
        String text = object.hasNonNull(name) ? value.asString() : "";
        return text.isBlank() ? Optional.empty() : Optional.of(Call.parsed(name, text, expected, parser));
    }

    private static Side side(String text) {
        return Side.valueOf(text.strip().toUpperCase(Locale.ROOT));
    }
}
