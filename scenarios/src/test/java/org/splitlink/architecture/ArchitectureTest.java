package org.splitlink.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.splitlink.cli.Invocation;

class ArchitectureTest {
    private static final String TESTS = ArchitectureTest.class
            .getProtectionDomain()
            .getCodeSource()
            .getLocation()
            .getPath();
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains(TESTS))
            .importPackages("org.splitlink");

    /** The packages of a module, from its source folder, so that a new package cannot escape the rules. */
    private static String[] packagesOf(String... modules) {
        return Arrays.stream(modules)
                .flatMap(module -> Arrays.stream(Invocation.ROOT
                        .resolve(module + "/src/main/java/org/splitlink")
                        .toFile()
                        .list()))
                .map(name -> "org.splitlink." + name + "..")
                .toArray(String[]::new);
    }

    private static void assertUsesOnly(String module, String[] ours, String... libraries) {
        String[] allowed = Stream.of(ours, libraries, new String[] {"java..", "org.jspecify.."})
                .flatMap(Arrays::stream)
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(packagesOf(module))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(PRODUCT);
    }

    @Test
    void modulesUseOnlyWhatLiesBelowThem() {
        assertUsesOnly(
                "sim-core",
                packagesOf("sim-core"),
                "org.ejml..",
                "org.apache.commons.math3..",
                "org.apache.commons.rng..",
                "jdk.incubator.vector..");
        assertUsesOnly("traces", packagesOf("traces"), "com.fasterxml.jackson..", "com.github.luben.zstd..");
        assertUsesOnly(
                "actors", packagesOf("sim-core", "traces", "actors"), "akka..", "com.typesafe.config..", "scala..");
    }

    @Test
    void theCoreTouchesNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(packagesOf("sim-core"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.splitlink.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void packagesAreNamedForTheirStageAndNullMarked() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..model..", "..impl..")
                .check(PRODUCT);
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .allMatch(pack -> pack.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void onlyVectorKernelsLinkToTheVectorModule() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.Vector\\w+(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector..")
                .check(PRODUCT);
    }

    @Test
    void noTwoTypesShareANameApartFromTheMirrorsInTheApi() {
        assertThat(PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getPackageName().equals("org.splitlink.api"))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }
}
