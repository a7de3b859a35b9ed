package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Description;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.YieldBasis;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;

/** A model that says what its series mean. Those of any other are described by their names. */
@API(status = INTERNAL)
public interface Describing<P extends Record> extends Model<P> {
    /** Of every series that a simulation with these parameters offers. */
    Description describe(P parameters);

    /** The roles of the ten yields of {@link Series#yields}, in a map to which others may be added. */
    static Map<String, SeriesRole> keyRates(YieldBasis basis) {
        Map<String, SeriesRole> roles = new LinkedHashMap<>();
        Tenor.ALL.forEach(tenor -> roles.put(tenor.seriesName(), SeriesRole.keyRate(tenor, basis)));
        return roles;
    }
}
