package io.scengen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.testing.DuckDb;
import io.scengen.testing.FullRunOnly;
import io.scengen.testing.JarProcess;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MillionScenariosIT {
    @Test
    @FullRunOnly
    void generateAndGiveTheirExactFunnelIn512Megabytes(@TempDir Path data) throws SQLException {
        try (JarProcess node = new JarProcess(data, "-XX:TieredStopAtLevel=4")) {
            String set = node.client()
                    .generate("{'model':'academy-airg','scenarios':1000000,'seed':1,'series':['rate_20y']}");
            double[][] funnel =
                    node.client().get(set + "/funnel.csv?percentiles=1,50,99").numbers();
            for (double[] expected : DuckDb.run(
                    "select month, avg(rate_20y), quantile_cont(rate_20y, 0.01), quantile_cont(rate_20y, 0.5), quantile_cont(rate_20y, 0.99)"
                            + " from '%s/sets/*/*.parquet' where month in (1, 360) group by month",
                    data)) {
                assertThat(funnel[(int) expected[0]]).containsExactly(expected, within(1e-13));
            }
        }
    }
}
