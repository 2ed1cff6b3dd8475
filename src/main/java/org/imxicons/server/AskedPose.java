package org.imxicons.server;

import java.util.Locale;
import java.util.Optional;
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
                field(object, SIDE)
                        .map(text -> Call.parsed(SIDE, text, SIDES, AskedPose::side))
                        .or(() -> side),
                field(object, READABLE_AT)
                        .map(text -> Call.parsed(READABLE_AT, text, Call.DEGREES, Double::valueOf))
                        .or(() -> readableAt));
    }

    Icon applyTo(Icon icon) {
        Icon beside = side.map(icon::onSide).orElse(icon);
        return readableAt.map(beside::readableAt).orElse(beside);
    }

    private static Optional<String> field(JsonNode object, String name) {
        JsonNode value = object.path(name);
        if (value.isContainer()) {
            throw new BadInputException(name + " must be a single value");
        }
        return object.hasNonNull(name)
                ? Optional.of(value.asString()).filter(text -> !text.isBlank())
                : Optional.empty();
    }

    private static Side side(String text) {
        return Side.valueOf(text.strip().toUpperCase(Locale.ROOT));
    }
}
