package io.scengen.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The catalogue of models. */
public final class Models {
    private static final List<Model<?>> ALL = load();

    private Models() {}

    public static List<Model<?>> all() {
        return ALL;
    }

    public static List<String> names() {
        return ALL.stream().map(Model::name).toList();
    }

    public static Optional<Model<?>> named(String name) {
        return ALL.stream().filter(model -> model.name().equals(name)).findFirst();
    }

    private static List<Model<?>> load() {
        List<Model<?>> models = new ArrayList<>();
        ServiceLoader.load(Model.class, Models.class.getClassLoader()).forEach(models::add);
        return List.copyOf(models);
    }
}
