package io.scengen.engine;

import io.scengen.model.Stepper;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Block;
import io.scengen.scenario.TimeGrid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A reusable block that holds a row per series and date, so that each step is a loop across scenarios. */
final class SimulatedBlock implements Block {
    /** Scenarios transposed together: one cache line of a row. */
    private static final int TILE = 8;

    private final Run run;
    private final int size;
    private final int[] modelSeries;
    private final double[][][] rows;
    private int first;

    SimulatedBlock(Run run, int size) {
        this.run = run;
        this.size = size;
        modelSeries = run.layout().series().stream()
                .mapToInt(run.simulation().series()::indexOf)
                .toArray();
        rows = new double[modelSeries.length][run.layout().grid().points()][size];
    }

    /** Simulates the scenarios from a position on. */
    void simulate(int position, IntUnaryOperator numberAt) {
        first = position;
        BitSet wanted = new BitSet();
        Arrays.stream(modelSeries).forEach(wanted::set);
        int[] numbers = IntStream.range(position, position + size).map(numberAt).toArray();
        Stepper stepper =
                run.simulation().start(new Lanes(numbers[0], size, run.seed(), run.antithetic(), numbers), wanted);
        TimeGrid grid = run.layout().grid();
        record(stepper, 0);
        for (int month = 1; month <= grid.months(); month++) {
            stepper.advance(month);
            if (grid.has(month)) {
                record(stepper, month);
            }
        }
    }

    private void record(Stepper stepper, int month) {
        int point = run.layout().grid().pointOf(month);
        for (int series = 0; series < rows.length; series++) {
            double[] row = rows[series][point];
            stepper.write(modelSeries[series], row);
            double[] scale = run.scales().get(run.layout().series().get(series).name());
            if (scale != null) {
                Vectors.affine(0, scale[month], row, row);
            }
        }
    }

    @Override
    public int first() {
        return first;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void read(int series, double[] paths) {
        double[][] byDate = rows[series];
        int points = byDate.length;
        int lane = 0;
        for (; lane + TILE <= size; lane += TILE) {
            for (int point = 0; point < points; point++) {
                double[] row = byDate[point];
                for (int k = 0; k < TILE; k++) {
                    paths[(lane + k) * points + point] = row[lane + k];
                }
            }
        }
        for (; lane < size; lane++) {
            for (int point = 0; point < points; point++) {
                paths[lane * points + point] = byDate[point][lane];
            }
        }
    }
}
