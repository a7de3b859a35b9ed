package io.scengen.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class PackedJsonTest {
    @Property(seed = "26", tries = 30)
    void aPackedTreeReadsAndWritesAsThePlainOne(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode plain =
                Json.MAPPER.createObjectNode().put("name", "\u00dc\"]}").putNull("none");
        ArrayNode list = plain.putArray("picks");
        ObjectNode map = plain.putObject("scores");
        plain.putArray("few").addArray().add(1);
        plain.putObject("empty");
        for (int i = random.nextInt(7000, 9000); i > 0; i--) {
            list.addObject().put("scenario", i).put("weight", random.nextDouble());
            map.put(Integer.toString(i), random.nextDouble());
        }
        ObjectNode packed = PackedJson.tree(plain);

        assertThat(packed.propertyNames().stream()
                        .filter(field -> PackedJson.textOf(packed.get(field)).isPresent()))
                .containsExactly("picks", "scores");
        assertThat(Json.pretty(packed.deepCopy())).isEqualTo(Json.pretty(plain));
        assertThat(Json.canonical(packed)).isEqualTo(Json.canonical(plain));
        assertThat(packed.equals(plain)).isTrue();
        assertThat(packed.at("/picks/5")).isEqualTo(list.get(5));
        assertThat(packed.at("/scores/17")).isEqualTo(map.get("17"));
    }
}
