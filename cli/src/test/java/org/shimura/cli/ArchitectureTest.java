package org.shimura.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/org/shimura/contract/"))
            .importPackages("org.shimura");

    private static final String[] API = {"org.shimura.algebra", "org.shimura.engine", "org.shimura.internal.."};
    private static final String[] ENGINES = {"org.shimura.purejava..", "org.shimura.flint.."};

    /** The way that the data flows. */
    private static final List<String> CORE = List.of(
            "org.shimura.core.arithmetic",
            "org.shimura.core.text",
            "org.shimura.core.lifting",
            "org.shimura.core.curve",
            "org.shimura.core.forms",
            "org.shimura.core.hecke",
            "org.shimura.core.equation",
            "org.shimura.core.cm",
            "org.shimura",
            "org.shimura.format",
            "org.shimura.derive");

    /** Checks that some packages use nothing of the project but themselves, the API and the given others. */
    private static void assertUsesOnly(List<String> others, String... packages) {
        String[] allowed = Stream.of(others, List.of(packages), List.of(API))
                .flatMap(List::stream)
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(packages)
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.shimura..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(allowed)))
                .check(PRODUCT);
    }

    @Test
    void theApiStandsAlone() {
        noClasses()
                .that()
                .resideInAnyPackage(API)
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(Stream.concat(Stream.of(API), Stream.of("java..", "org.jspecify.."))
                        .toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void eachEngineUsesOnlyTheApi() {
        for (String engine : ENGINES) {
            assertUsesOnly(List.of(), engine);
        }
    }

    @Test
    void eachPackageOfCoreUsesOnlyEarlierOnes() {
        for (int i = 0; i < CORE.size(); i++) {
            assertUsesOnly(CORE.subList(0, i), CORE.get(i));
        }
        noClasses()
                .that()
                .resideInAPackage("org.shimura.core..")
                .should()
                .resideOutsideOfPackages(CORE.toArray(String[]::new))
                .because("a new package needs its place in the order")
                .check(PRODUCT);
    }

    @Test
    void theCommandLineUsesOnlyWhatIsExported() {
        assertUsesOnly(List.of("org.shimura", "org.shimura.format", "org.shimura.derive"), "org.shimura.cli");
        noClasses()
                .that()
                .resideInAPackage("org.shimura.cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.shimura.internal..")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theLibraryPrintsNothing() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.shimura.cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(PRODUCT);
    }

    @Test
    void onlyDerivationUsesFloatingPoint() {
        Set<String> floating = Set.of("double", "float", "java.lang.Double", "java.lang.Float");
        List<String> offenders = new ArrayList<>();
        for (JavaClass type : PRODUCT.that(JavaClass.Predicates.resideOutsideOfPackage("org.shimura.derive"))) {
            List<JavaClass> used = new ArrayList<>();
            type.getMembers().forEach(member -> used.addAll(member.getAllInvolvedRawTypes()));
            type.getCodeUnitAccessesFromSelf().forEach(call -> {
                used.add(call.getTarget().getRawReturnType());
                used.addAll(call.getTarget().getRawParameterTypes());
            });
            if (used.stream()
                    .anyMatch(t -> floating.contains(t.getBaseComponentType().getName()))) {
                offenders.add(type.getName());
            }
        }
        assertEquals(List.of(), offenders);
    }
}
