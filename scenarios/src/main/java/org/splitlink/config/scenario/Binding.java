package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.splitlink.network.Network;
import org.splitlink.network.settings.Setup;

/**
 * Makes settings records from checked values: the key {@code pilot_dbm} fills the component {@code pilotDbm}, a section
 * a record, a choice a string or an enum, and an optional key that is left out gives null. Jackson's ObjectMapper
 * could do this, but is slow to start.
 */
final class Binding {

    /** Reflection is slow, and a study binds each user of each point. */
    private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new ConcurrentHashMap<>();

    private Binding() {}

    static Setup setup(JsonNode scenario, Network network) {
        return bind(Setup.class, Keys.SCENARIO, scenario, Map.of("network", network));
    }

    /** {@code given} has the components that are made elsewhere, for which {@code values} has no key. */
    static <R> R bind(Class<R> type, Section section, JsonNode values, Map<String, Object> given) {
        RecordComponent[] components = COMPONENTS.computeIfAbsent(type, Class::getRecordComponents);
        Class<?>[] types = new Class<?>[components.length];
        @Nullable Object[] arguments = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            types[i] = components[i].getType();
            Key key = section.keyOf(components[i].getName());
            if (key == null || !values.has(key.name())) {
                arguments[i] = given.get(components[i].getName());
            } else {
                JsonNode value = values.get(key.name());
                arguments[i] = key.converter() != null
                        ? key.converter().apply(value)
                        : convert(components[i].getGenericType(), key.kind(), value);
            }
        }
        try {
            return type.getDeclaredConstructor(types).newInstance(arguments);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot make " + type + " from " + values, failure);
        }
    }

    private static @Nullable Object convert(Type type, Kind kind, JsonNode value) {
        if (kind instanceof Kinds.ListOf list) {
            List<Object> items = new ArrayList<>();
            for (JsonNode item : value) {
                items.add(Objects.requireNonNull(
                        convert(((ParameterizedType) type).getActualTypeArguments()[0], list.item(), item)));
            }
            return List.copyOf(items);
        }
        Class<?> target = (Class<?>) type;
        if (kind instanceof Section section) {
            return bind(target, section, value, Map.of());
        }
        if (target.isEnum()) {
            for (Object constant : target.getEnumConstants()) {
                if (((Enum<?>) constant).name().equalsIgnoreCase(value.asText().replace('-', '_'))) {
                    return constant;
                }
            }
            if (value.asText().equals("none")) {
                return null;
            }
        }
        return switch (target.getSimpleName()) {
            case "boolean", "Boolean" -> value.booleanValue();
            case "int", "Integer" -> Math.toIntExact(value.longValue());
            case "long", "Long" -> value.longValue();
            case "double", "Double" -> value.doubleValue();
            case "String" -> value.asText();
            default -> throw new IllegalStateException(value + " is no " + type + ": give its key a converter");
        };
    }

    static List<Double> numbers(JsonNode list) {
        List<Double> numbers = new ArrayList<>();
        for (JsonNode number : list) {
            numbers.add(number.doubleValue());
        }
        return List.copyOf(numbers);
    }
}
