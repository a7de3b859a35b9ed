package io.scengen.testing;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * How many of a test's trials are run. A test states the count that CI runs, and the property {@code trials.percent} takes a share
 * of it. As a hook, this scales the tries of every jqwik property too.
 */
public final class Trials implements AroundPropertyHook {
    private static final int PERCENT = Integer.getInteger("trials.percent", 10);
    private static final int USUAL_TRIES = 200;

    public static int of(int count) {
        return Math.max(1, count * PERCENT / 100);
    }

    /** That share of some cases, spread evenly over them. */
    public static <T> List<T> of(List<T> cases) {
        int count = Math.min(cases.size(), of(cases.size()));
        return IntStream.range(0, count)
                .mapToObj(i -> cases.get(i * cases.size() / count))
                .toList();
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        context.attributes().setTries(of(context.attributes().tries().orElse(USUAL_TRIES)));
        return property.execute();
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }
}
