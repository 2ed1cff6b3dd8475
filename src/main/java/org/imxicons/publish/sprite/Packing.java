package org.imxicons.publish.sprite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Tiles laid in rows on a sheet that is about square. The tallest go first, each in the first row that has room.
 *
 * @param spots in the order of their ids
 */
record Packing(int width, int height, List<Spot> spots) {
    /** A tile and its top left corner. */
    record Spot(Tile tile, int x, int y) {}

    private static final class Row {
        final int y;
        int used;

        Row(int y) {
            this.y = y;
        }
    }

    /** The tiles must be small enough for their sides to add up within an {@code int}. */
    static Packing of(List<Tile> tiles) {
        double area = tiles.stream()
                .mapToDouble(tile -> (double) tile.width() * tile.height())
                .sum();
        int widest = tiles.stream().mapToInt(Tile::width).max().orElse(0);
        int room = Math.max(widest, (int) Math.ceil(Math.sqrt(area)));
        List<Tile> tallestFirst = new ArrayList<>(tiles);
        tallestFirst.sort(Comparator.comparingInt(Tile::height)
                .thenComparingInt(Tile::width)
                .reversed()
                .thenComparing(Tile::id));
        List<Row> rows = new ArrayList<>();
        List<Spot> spots = new ArrayList<>();
        int width = 0;
        int height = 0;
        for (Tile tile : tallestFirst) {
            Row row = rows.stream()
                    .filter(each -> each.used + tile.width() <= room)
                    .findFirst()
                    .orElse(null);
            if (row == null) {
                row = new Row(height);
                rows.add(row);
                height += tile.height();
            }
            spots.add(new Spot(tile, row.used, row.y));
            row.used += tile.width();
            width = Math.max(width, row.used);
        }
        spots.sort(Comparator.comparing(spot -> spot.tile().id()));
        // A PNG cannot be empty.
        return new Packing(Math.max(1, width), Math.max(1, height), List.copyOf(spots));
    }
}
