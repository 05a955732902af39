package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.design.estimation.Estimator;
import org.splitlink.design.power.Allocation;
import org.splitlink.design.precoding.BlockwisePrecoder;
import org.splitlink.fixtures.PaperCell;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.Setup;

class ExtendingGuideTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\\R(.*?final class (\\w+).*?)```", Pattern.DOTALL);

    @Test
    void theGuidesExamplesCompileAndWork(@TempDir Path folder) throws Exception {
        compileExamples(folder);
        Setup setup = Setups.of(
                16,
                40,
                Layouts.clustered(3, 1, true, new Random(1)),
                Setups.scheme("mmse", "mr", "equal", "data-aided"));
        Rules usual = Rules.of(setup.scheme());
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Rules rules = new Rules(
                    make(loader, "design.estimation.UnawareEstimator", Estimator.class),
                    new BlockwisePrecoder(make(loader, "design.precoding.PhaseOnly", BlockwisePrecoder.Rule.class)),
                    make(loader, "design.power.HalfOrNothing", Allocation.class),
                    usual.canceller());
            Design design = new Designer().design(setup, rules, 1);
            assertThat(design.power(3)).isCloseTo(5000, withinPercentage(1e-9));
            assertThat(new PaperCell(design).estimationError(0))
                    .isGreaterThan(new PaperCell(Setups.design(setup)).estimationError(0));
            BlockArray precoders = Samples.of(design, 0, 1).precoders();
            design.channels().site(0).basis().toAntennas(precoders);
            assertThat(Samples.power(precoders.slice(5, 1), 0)).isCloseTo(1.0 / 16, within(1e-6));
        }
    }

    private static void compileExamples(Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString()));
        Matcher example = EXAMPLE.matcher(
                Files.readString(Path.of(System.getProperty("splitlink.root"), "docs", "extending.md")));
        while (example.find()) {
            arguments.add(Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1))
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    private static <T> T make(ClassLoader loader, String name, Class<T> type) throws ReflectiveOperationException {
        return loader.loadClass("org.splitlink." + name)
                .asSubclass(type)
                .getConstructor()
                .newInstance();
    }
}
