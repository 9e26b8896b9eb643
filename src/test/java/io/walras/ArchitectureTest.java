package io.walras;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/extending.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.walras");

    @ParameterizedTest(name = "{0} may use {1}")
    @CsvSource(delimiter = '|', textBlock = """
            solver    | solver
            tables    | tables
            formats   | tables
            market    | solver tables
            sectors   | market tables
            engine    | sectors market solver formats tables
            analysis  | tables
            database  | database
            access    | database
            workspace | access database engine formats tables
            runs      | workspace access database engine solver tables
            ui        | analysis runs workspace access database engine solver formats tables
            api       | analysis runs workspace access database engine formats tables
            server    | ui access database
            cli       | server database engine solver formats tables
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
                        "..solver..",
                        "..tables..",
                        "..formats..",
                        "..market..",
                        "..sectors..",
                        "..engine..",
                        "..analysis..")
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
                .resideInAnyPackage("org.springframework.jdbc.core..", "jakarta.persistence..", "javax.sql..")
                .check(PRODUCT);
    }

    @Test
    void packagesDoNotDependOnEachOtherInCircles() {
        slices().matching("io.walras.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
