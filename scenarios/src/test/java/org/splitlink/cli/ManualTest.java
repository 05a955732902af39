package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's first example, and the links of all pages. The recipes are run by the Python package's tests. */
class ManualTest {
    private static final Path README = Invocation.ROOT.resolve("README.md");
    private static final Pattern LISTING = Pattern.compile("```\\w*\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)#?([^)\\s]*)\\)");

    @Test
    void theFirstExamplePrintsWhatTheReadmeShows(@TempDir Path folder) throws IOException {
        List<String> listings = LISTING.matcher(Files.readString(README))
                .results()
                .map(listing -> listing.group(1))
                .toList();
        StringBuilder printed = new StringBuilder();

        for (String command : listings.get(0)
                .lines()
                .filter(line -> line.startsWith("./splitlink "))
                .toList()) {
            Invocation run = Invocation.of(Stream.of(command.split(" "))
                    .skip(1)
                    .map(word -> word.startsWith("results/") ? folder.resolve(word) : word)
                    .map(word ->
                            word.toString().startsWith("scenarios/") ? Invocation.ROOT.resolve(word.toString()) : word)
                    .toArray());
            assertThat(run.status()).as(run.err()).isZero();
            printed.append(run.out());
        }

        List<String> shown =
                listings.get(1).lines().filter(line -> !line.equals("…")).toList();
        assertThat(printed.toString().lines()).containsSubsequence(shown);
    }

    @Test
    void everyLinkLeadsToItsFileAndHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }

        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(README);

        assertThat(pages())
                .filteredOn(page -> !page.equals(README))
                .isNotEmpty()
                .allSatisfy(page -> assertThat(readme).contains("| [" + page.getFileName() + "]"));
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Invocation.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(README),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static String prose(Path page) throws IOException {
        return LISTING.matcher(Files.readString(page)).replaceAll("");
    }

    /** As GitHub makes them. */
    private static List<String> anchors(Path page) throws IOException {
        return prose(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("^#+ |[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }
}
