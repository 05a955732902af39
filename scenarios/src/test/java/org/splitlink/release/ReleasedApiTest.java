package org.splitlink.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that was compiled against version 1.0.0 runs without being compiled again. */
class ReleasedApiTest {
    private static final Path API = Released.SAMPLES.resolve("api");

    @Test
    void everyBinarySignatureStaysAndUsersHaveNothingMoreToImplement() throws IOException, ClassNotFoundException {
        Map<String, List<String>> released = Files.readAllLines(API.resolve("signatures.txt")).stream()
                .collect(Collectors.groupingBy(line -> line.split(" ", 2)[0]));

        assertThat(released).containsKeys("Simulator", "Precoder");
        for (Map.Entry<String, List<String>> type : released.entrySet()) {
            List<String> now = signatures(type.getKey());
            assertThat(now).containsAll(type.getValue());
            assertThat(type.getValue())
                    .containsAll(now.stream()
                            .filter(line -> line.contains(" abstract "))
                            .toList());
        }
    }

    @Test
    void aCompiledProgramGivesWhatItGave(@TempDir Path out) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {API.toUri().toURL()}, getClass().getClassLoader())) {
            Object program =
                    loader.loadClass("ReleasedProgram").getConstructor().newInstance();

            assertThat(Function.class.getMethod("apply", Object.class).invoke(program, out))
                    .isEqualTo(Files.readAllLines(API.resolve("output.txt")));
            assertThat(out.resolve("result.json")).exists();
        }
    }

    private static List<String> signatures(String name) throws ClassNotFoundException {
        Class<?> type = Class.forName("org.splitlink.api." + name);
        assertThat(type).isPublic();
        List<String> members = new ArrayList<>(List.of(type.isInterface() ? "interface" : "class"));
        for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
            members.add("extends " + parent.getName());
        }
        Arrays.stream(type.getFields())
                .forEach(field -> members.add(
                        "field " + field.getName() + " " + field.getType().descriptorString()));
        Arrays.stream(type.getConstructors())
                .forEach(constructor -> members.add("new " + descriptor(void.class, constructor.getParameterTypes())));
        for (Method method : type.getMethods()) {
            int modifiers = method.getModifiers();
            String kind =
                    Modifier.isStatic(modifiers) ? "static" : Modifier.isAbstract(modifiers) ? "abstract" : "method";
            members.add(kind + " " + method.getName() + descriptor(method.getReturnType(), method.getParameterTypes()));
        }
        return members.stream().map(member -> name + " " + member).toList();
    }

    private static String descriptor(Class<?> result, Class<?>[] parameters) {
        return MethodType.methodType(result, parameters).descriptorString();
    }
}
