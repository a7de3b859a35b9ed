package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.model.Models;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Words;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the sets of a list must have. */
@API(status = INTERNAL)
public record SetSearch(
        @Meaning("Words that are all in the name or the labels, in any letter case") @Nullable
        String q,

        @Meaning("One whole label") @Nullable String label,

        @Meaning("The model that made the scenarios") @Nullable
        String model,

        @Meaning("The id of a set, for its selections and variants") @Nullable
        String parent) {
    public static final SetSearch ALL = new SetSearch(null, null, null, null);
    private static final int MOST_WORDS = 20;
    /** An unnamed set goes by its model, its origin and the start of its id, as the console shows it. */
    private static final String NAME = "coalesce(nullif(trim(name), ''), concat(model, ' ', origin, ' ', left(id, 6)))";

    /** The conditions in SQL, each after "and". Their values are added to the list. */
    String conditions(List<Object> values) {
        StringBuilder sql = new StringBuilder();
        if (q != null) {
            for (String word : StringUtils.split(q, null, MOST_WORDS)) {
                sql.append(" and lower(concat(" + NAME + ", ' ', labels)) like lower(?) escape '!'");
                values.add("%" + escaped(word) + "%");
            }
        }
        if (label != null) {
            sql.append(" and labels like ? escape '!'");
            values.add("%\n" + escaped(label) + "\n%");
        }
        if (model != null) {
            if (Models.named(model).isEmpty()) {
                throw new InvalidInputException("model", Words.unknown("model", model, Models.names()));
            }
            sql.append(" and model = ?");
            values.add(model);
        }
        if (parent != null) {
            sql.append(" and parent = ?");
            values.add(parent);
        }
        return sql.toString();
    }

    private static String escaped(String text) {
        return text.replaceAll("[!%_]", "!$0");
    }
}
