package org.splitlink.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.cli.Invocation;

/** The example of docs/api.md, in the two ways that the page gives. */
@DisabledOnOs(OS.WINDOWS)
class ApiGuideIT {
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>example</groupId>
              <artifactId>example</artifactId>
              <version>1</version>
              <properties>
                <maven.compiler.release>17</maven.compiler.release>
                <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
              </properties>
              <dependencies>%s</dependencies>
              <build>
                <plugins>
                  <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                  <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                  <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.11.0</version></plugin>
                </plugins>
              </build>
            </project>
            """;

    @TempDir
    Path folder;

    @Test
    void itRunsOnTheZipsJar() throws Exception {
        Shell shell = new Shell(folder);
        shell.unzipInto("tools");
        Files.writeString(folder.resolve("Example.java"), listing("java"));

        assertWorked(
                shell.run(
                        "\"$JAVA_HOME/bin/java\" --add-modules jdk.incubator.vector -cp tools/lib/splitlink.jar Example.java saved"));
    }

    @Test
    @EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
    void aSeparateMavenProjectUsesItAfterInstall() throws Exception {
        Shell shell = new Shell(folder);
        Path sources = Files.createDirectories(folder.resolve("project/src/main/java"));
        Files.writeString(sources.resolve("Example.java"), listing("java"));
        Files.writeString(folder.resolve("project/pom.xml"), POM.formatted(listing("xml")));
        // A repository of links to the user's own, so that nothing is fetched twice and nothing is installed there.
        shell.output("""
                mkdir -p repository/org checkout
                for entry in '%1$s'/*; do [ "${entry##*/}" = org ] || ln -s "$entry" repository; done
                for entry in '%1$s'/org/*; do [ "${entry##*/}" = splitlink ] || ln -s "$entry" repository/org; done
                export MAVEN_OPTS="-Dmaven.repo.local=$HOME/repository"
                (cd "$ROOT" && tar cf - --exclude=target --exclude=./results --exclude=.git .) | tar xf - -C checkout
                (cd checkout && %2$s) >&2
                rm -r checkout
                cd project
                mvn -q compile dependency:build-classpath -Dmdep.outputFile=../classpath >&2
                """.formatted(
                        System.getProperty("localRepository"), listing("sh").strip()));

        assertThat(shell.read("classpath")).contains("/repository/org/splitlink/splitlink/");
        assertWorked(shell.run("""
                trap 'find repository -type l -delete' EXIT
                "$JAVA_HOME/bin/java" -cp "project/target/classes:$(cat classpath)" Example saved
                """));
    }

    private void assertWorked(Invocation example) {
        assertThat(example.status()).as(example.err()).isZero();
        assertThat(example.err()).contains("1000 of 1000").doesNotContain("SLF4J");
        assertThat(example.out())
                .matches(
                        "built in: bound [1-9][\\d.]+ bit/s/Hz\\R"
                                + "own rules: bound [1-9][\\d.]+, delivered [1-9][\\d.]+ bit/s/Hz, verdict (AGREES|INCONCLUSIVE)\\R");
        assertThat(folder.resolve("saved/result.json"))
                .content()
                .contains("\"replaced_by_own_code\": [\"scheme.precoder\", \"scheme.allocation\"]");
    }

    /** The page's first listing in a language. */
    private static String listing(String language) throws IOException {
        Matcher listing = Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Invocation.ROOT.resolve("docs/api.md")));
        assertThat(listing.find()).isTrue();
        return listing.group(1);
    }
}
