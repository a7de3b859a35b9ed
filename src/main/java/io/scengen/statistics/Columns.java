package io.scengen.statistics;

/** A block's values date by date. Eight dates are copied out together, since they share a cache line in each path. */
final class Columns {
    private static final int TILE = 8;

    private final double[] paths;
    private final int points;
    private final double[][] tile;
    private int first = -TILE;

    Columns(double[] paths, int points, int size) {
        this.paths = paths;
        this.points = points;
        this.tile = new double[Math.min(TILE, points)][size];
    }

    /** The array holds until the next call. */
    double[] at(int point) {
        if (point < first || point >= first + tile.length) {
            first = Math.min(point, points - tile.length);
            for (int row = 0; row < tile.length; row += 2) {
                copyPair(row, Math.min(row + 1, tile.length - 1));
            }
        }
        return tile[point - first];
    }

    private void copyPair(int row, int next) {
        double[] one = tile[row];
        double[] other = tile[next];
        int at = first + row;
        for (int s = 0; s < one.length; s++) {
            one[s] = paths[at];
            other[s] = paths[at + next - row];
            at += points;
        }
    }
}
