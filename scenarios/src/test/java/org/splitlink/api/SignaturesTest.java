package org.splitlink.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.splitlink.cli.Invocation;

class SignaturesTest {
    private static final List<String> SIGNATURES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.splitlink.api").stream()
                    .map(JavaClass::reflect)
                    .filter(type -> Modifier.isPublic(type.getModifiers()))
                    .flatMap(SignaturesTest::signatures)
                    .map(signature -> signature.replaceAll("org\\.splitlink\\.api\\.|java\\.lang\\.", ""))
                    .sorted()
                    .toList();

    @Test
    void noInternalTypeShows() {
        assertThat(Pattern.compile("\\b[a-z]+(\\.[a-z]\\w*)+\\.[A-Z]")
                        .matcher(String.join(" ", SIGNATURES))
                        .results()
                        .map(MatchResult::group))
                .isNotEmpty()
                .allMatch(type -> type.startsWith("java."));
    }

    /** A program that was compiled against them must go on linking. -Dsplitlink.renew=true adds to the list. */
    @Test
    void thePublishedSignaturesAreAllThere() throws IOException {
        Path published = Invocation.ROOT.resolve("scenarios/src/test/resources/api-signatures.txt");
        if (Boolean.getBoolean("splitlink.renew")) {
            Files.write(
                    published,
                    Stream.concat(Files.readAllLines(published).stream(), SIGNATURES.stream())
                            .distinct()
                            .sorted()
                            .toList());
        }
        assertThat(SIGNATURES).containsExactlyElementsOf(Files.readAllLines(published));
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .map(supertype -> type.getName() + " is a " + supertype);
        Stream<String> fields = Arrays.stream(type.getFields()).map(Field::toGenericString);
        Stream<String> callables = Stream.<Executable>concat(
                        Arrays.stream(type.getConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(member -> Modifier.isPublic(member.getModifiers()))
                .map(Executable::toGenericString);
        return Stream.of(supertypes, fields, callables).flatMap(lines -> lines);
    }
}
