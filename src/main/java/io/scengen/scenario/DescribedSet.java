package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** A set that knows what its series mean. */
@API(status = INTERNAL)
public interface DescribedSet extends ScenarioSet {
    Description description();

    /** Values that belong to a set with this description. */
    static DescribedSet of(ScenarioSet values, Description description) {
        record Described(Layout layout, Roster roster, List<Block> blocks, Description description)
                implements DescribedSet {}
        return new Described(
                values.layout(),
                values.roster(),
                values.blocks(),
                description.restrictedTo(values.layout().series()));
    }

    /** The spread is the 20-year key rate less the 1-year, whatever they are called. */
    @Override
    default void read(Block block, String series, double[] paths) {
        int position = layout().indexOf(series);
        if (position >= 0) {
            block.read(position, paths);
            return;
        }
        int count = block.size() * layout().grid().points();
        read(block, description().keyRate(Tenor.Y20).orElseThrow(), paths);
        Spares.DOUBLES.lend(count, shorts -> {
            read(block, description().keyRate(Tenor.Y1).orElseThrow(), shorts);
            for (int i = 0; i < count; i++) {
                paths[i] -= shorts[i];
            }
        });
    }
}
