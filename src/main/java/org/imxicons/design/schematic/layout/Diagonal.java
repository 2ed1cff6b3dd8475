package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.imxicons.svg.Box;

/** An arc that is drawn as one straight diagonal, from the origin to a point. */
record Diagonal(TrackArc arc, double width, double drop) {
    private static final double STEP = 0.25;
    /** Between a symbol and the level of either end. */
    private static final double MARGIN = 0.4;

    /** How far along each fixture sits, clear of these boxes and of each other; empty if they do not all fit. */
    Optional<double[]> seats(List<Box> obstacles) {
        if (arc.fixtures.stream().anyMatch(fixture -> fixture.need == Fixture.Need.LEVEL)) {
            return Optional.empty();
        }
        Optional<double[]> packed = pack(obstacles, true);
        return packed.flatMap(early -> pack(obstacles, false).map(late -> {
                    double[] middle = new double[early.length];
                    for (int i = 0; i < middle.length; i++) {
                        middle[i] = (early[i] + late[i]) / 2;
                    }
                    return middle;
                }))
                .filter(middle -> fits(middle, obstacles))
                .or(() -> packed);
    }

    private Optional<double[]> pack(List<Box> obstacles, boolean fromLeft) {
        List<Box> taken = new ArrayList<>(obstacles);
        double[] seats = new double[arc.fixtures.size()];
        double along = 0;
        for (int n = 0; n < seats.length; n++) {
            int i = fromLeft ? n : seats.length - 1 - n;
            List<Box> boxes = arc.fixtures.get(i).boxes(arc, drop / width);
            do {
                along += STEP;
                seats[i] = fromLeft ? along : width - along;
                if (along >= width) {
                    return Optional.empty();
                }
            } while (!take(boxes, seats[i], taken));
        }
        return Optional.of(seats);
    }

    private boolean fits(double[] seats, List<Box> obstacles) {
        List<Box> taken = new ArrayList<>(obstacles);
        for (int i = 0; i < seats.length; i++) {
            if (!take(arc.fixtures.get(i).boxes(arc, drop / width), seats[i], taken)) {
                return false;
            }
        }
        return true;
    }

    private boolean take(List<Box> boxes, double along, List<Box> taken) {
        List<Box> moved = Boxes.moved(boxes, along, along * drop / width);
        for (Box box : moved) {
            if (box.y() < Math.min(0, drop) + MARGIN
                    || box.bottom() > Math.max(0, drop) - MARGIN
                    || taken.stream().anyMatch(other -> Skyline.collide(box, other))) {
                return false;
            }
        }
        taken.addAll(moved);
        return true;
    }
}
