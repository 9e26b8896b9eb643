package io.walras;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Repository;

/** Holds the arrows of docs/extending.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.walras");
    private static final Pattern STRING_OR_COMMENT =
            Pattern.compile("(?s)(\"(?:[^\"\\\\]++|\\\\.)*+\"|'\\\\?.')|/\\*.*?\\*/|//[^\\n]*");
    private static final Pattern WORD = Pattern.compile("[A-Z]?[a-z]+|[A-Z]+(?![a-z])");
    private static final Pattern SECTOR_WORD =
            Pattern.compile("(?i)(food|farm|crop|harvest|herd|cattle|milk|beef|power|electricity|plant|hydro|reservoir"
                    + "|generation|emission|carbon|water|dam|pipe|road)s?");

    @ParameterizedTest(name = "{0} may use {1}")
    @CsvSource(delimiter = '|', textBlock = """
            solver    | solver
            tables    | tables
            formats   | tables
            market    | solver tables
            sectors   | market tables
            calibration | sectors market tables
            engine    | calibration sectors market solver formats tables
            address   | market tables
            study     | address engine solver tables
            analysis  | tables
            database  | database
            access    | database
            workspace | address access database engine formats tables
            runs      | study address workspace access database engine solver tables
            ui        | study address analysis runs workspace access database engine solver formats tables
            api       | study address analysis runs workspace access database engine solver formats tables
            server    | ui runs workspace access database engine tables
            cli       | study address server workspace database engine solver formats tables
            """)
    void aPackageUsesOnlyThoseBeneathIt(String name, String allowed) {
        String[] packages = Pattern.compile(" ")
                .splitAsStream(name + " " + allowed)
                .map(other -> "io.walras." + other + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("io.walras." + name + "..")
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("io.walras..").or(resideInAnyPackage(packages)))
                .check(PRODUCT);
    }

    @Test
    void theEngineNeedsNoFrameworkOrDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "io.walras.solver..",
                        "io.walras.tables..",
                        "io.walras.formats..",
                        "io.walras.market..",
                        "io.walras.sectors..",
                        "io.walras.calibration..",
                        "io.walras.engine..",
                        "io.walras.address..",
                        "io.walras.study..",
                        "io.walras.analysis..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "com.vaadin..", "jakarta..", "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void pagesAndRoutesReachTheDatabaseOnlyThroughTheServices() {
        noClasses()
                .that()
                .resideInAnyPackage("io.walras.ui..", "io.walras.api..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework.jdbc.core..",
                        "org.springframework.data..",
                        "jakarta.persistence..",
                        "javax.sql..")
                .check(PRODUCT);
    }

    /** Services check rights, and the components beneath them do not. */
    @Test
    void pagesAndRoutesReachRunsOnlyThroughTheServices() {
        noClasses()
                .that()
                .resideInAnyPackage("io.walras.ui..", "io.walras.api..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("io.walras.runs..")
                        .and(annotatedWith(Component.class).or(annotatedWith(Repository.class))))
                .check(PRODUCT);
    }

    @ParameterizedTest(name = "{0}.{1} may use {2}")
    @CsvSource(delimiter = '|', textBlock = """
            formats     | input     | input
            formats     | csv       | input
            formats     | workbook  | input
            formats     | normalise | csv input
            formats     | matpower  | input
            formats     | pypsa     | normalise csv input
            formats     | geojson   | input
            formats     | time      | input
            formats     | source    | normalise csv input
            formats     | mapping   | source time normalise input
            formats     | publishers | mapping source time input
            formats     | write     | csv geojson input
            market      | world     | world
            market      | formula   | world
            market      | model     | world
            market      | equilibrium | model world
            market      | explain   | equilibrium model world
            market      | sensitivity | equilibrium model world
            market      | accounts  | explain equilibrium model world
            sectors     | common    | common
            sectors     | trade     | common
            sectors     | policy    | trade common
            sectors     | conversion | policy common
            sectors     | food      | common
            sectors     | power     | policy common
            sectors     | water     | common
            runs        | format    | format
            runs        | sweep     | sweep
            runs        | child     | format
            ui.scenario | common    | common
            ui.scenario | sheet     | common
            ui.scenario | policies  | common
            ui.scenario | panes     | policies sheet common
            ui.scenario | upload    | mapping common
            ui.scenario | mapping   | common
            ui.scenario | reduction | common
            ui.run      | common    | common
            ui.run      | charts    | common
            ui.run      | map       | common
            ui.run      | tables    | common
            ui.run      | drivers   | map common
            ui.run      | whatif    | charts map common
            ui.run      | plan      | map tables common
            ui.run      | gains     | charts map common
            ui.run      | compare   | gains charts map common
            """)
    void aPartUsesOnlyThoseBeneathIt(String room, String part, String allowed) {
        String prefix = "io.walras." + room + ".";
        String[] parts = Pattern.compile(" ")
                .splitAsStream(part + " " + allowed)
                .map(other -> prefix + other)
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(prefix + part)
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage(prefix + ".").or(resideInAnyPackage(parts)))
                .check(PRODUCT);
    }

    /** Comments may give examples. A class named Picture says that it is one sector's. */
    @ParameterizedTest
    @ValueSource(
            strings = {"market", "analysis", "ui/run", "ui/scenario", "ui/queue", "ui/sweep", "ui/study", "ui/map"})
    void noSectorIsNamedInCodeOrStrings(String folder) throws IOException {
        List<String> named = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/walras", folder))) {
            for (Path file : files.filter(path -> path.toString().matches(".*(?<!Picture)\\.java"))
                    .toList()) {
                String code = STRING_OR_COMMENT.matcher(Files.readString(file)).replaceAll("$1");
                WORD.matcher(code)
                        .results()
                        .map(MatchResult::group)
                        .filter(SECTOR_WORD.asMatchPredicate())
                        .distinct()
                        .forEach(word -> named.add(file.getFileName() + ": " + word));
            }
        }
        assertThat(named).isEmpty();
    }

    @Test
    void noTwoClassesHaveOneName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    /** The top of the solver is apart: it holds the types that its parts share, and names the engines among them. */
    @Test
    void packagesDoNotDependOnEachOtherInCircles() {
        slices().matching("io.walras.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAnyPackage("io.walras.solver"), alwaysTrue())
                .check(PRODUCT);
    }
}
