package org.imxicons.design.compare;

import java.util.List;
import java.util.Optional;
import org.imxicons.definition.settings.CompareSettings;
import org.imxicons.design.model.Facing;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.Compass;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/** Measures how far an object moved and turned. Whatever is too small to count is 0, so that all outputs agree. */
record Movement(SituationModel before, SituationModel after, double tolerance, CompareSettings.Turns turns) {
    /** Files give a move in millimetres, and would show a smaller one than this as 0. */
    private static final double LEAST_METRES = 0.0005;

    /** Null unless the object has a place on both sides. */
    @Nullable
    Displacement move(ImxObject old, ImxObject fresh) {
        List<List<Point>> from = place(before, old);
        List<List<Point>> to = place(after, fresh);
        if (from.isEmpty() || to.isEmpty()) {
            return null;
        }
        Displacement move = Displacement.between(from, to);
        return Displacement.isWithin(move.metres(), Math.max(tolerance, LEAST_METRES))
                ? new Displacement(move.to(), move.to())
                : move;
    }

    /** In degrees from 0 to 180. It is null unless both sides tell which way the object faces. */
    @Nullable
    Double turn(ImxObject old, ImxObject fresh) {
        Facing from = certainFacing(before, old);
        Facing to = certainFacing(after, fresh);
        if (from == null || to == null) {
            return null;
        }
        if (restsOnAzimuth(from) && restsOnAzimuth(to) && old.azimuth().equals(fresh.azimuth())) {
            return 0.0; // Whatever each file is taken to mean by the number, nobody changed it.
        } else if (assumesRightSide(old, from) != assumesRightSide(fresh, to)
                && !Compass.sameWay(from.azimuth(), to.azimuth())) {
            return null;
        }
        double degrees = Math.round(Compass.between(from.azimuth(), to.azimuth()) * 10) / 10.0;
        boolean stated = from.source() == to.source() && restsOnAzimuth(to);
        return degrees < (stated ? turns.stated() : turns.derived()) ? 0 : degrees;
    }

    /** The way that an object faces, unless that is a guess or is taken from a parent whose direction is a guess. */
    private static @Nullable Facing certainFacing(SituationModel situation, ImxObject object) {
        Facing facing = situation.isLocated(object) ? situation.locate(object).facing() : null;
        if (facing != null && facing.source() == Facing.Source.PARENT) {
            return object.parent()
                    .map(parent -> certainFacing(situation, parent))
                    .map(known -> facing)
                    .orElse(null);
        }
        return facing == null || facing.isGuess() ? null : facing;
    }

    private static boolean restsOnAzimuth(Facing facing) {
        return facing.source() == Facing.Source.GIVEN || facing.source() == Facing.Source.CONVERTED;
    }

    /** An azimuth that points away from the track gives a direction only if the object stands on the right. */
    private static boolean assumesRightSide(ImxObject object, Facing facing) {
        return facing.source() == Facing.Source.CONVERTED
                && Compass.between(object.azimuth().orElseThrow() - 90, facing.azimuth()) < 1e-6;
    }

    /** An object that has only a measure, such as a marker, is at that point of its connection. */
    private static List<List<Point>> place(SituationModel situation, ImxObject imx) {
        if (!situation.isLocated(imx)) {
            return List.of();
        }
        LocatedObject object = situation.locate(imx);
        List<List<Point>> outlines = object.outlines();
        return Optional.ofNullable(object.position())
                .filter(at -> outlines.isEmpty())
                .map(at -> List.of(List.of(at.connection().line().pointAt(at.measure()))))
                .orElse(outlines);
    }
}
