package dev.buslint.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import dev.buslint.output.BusSection;
import dev.buslint.output.ListedFinding;
import dev.buslint.samples.Outside;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> MODULES = List.of("capture-io", "decoders", "reports", "cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPaths(MODULES.stream()
                    .map(module -> Outside.projectRoot().resolve(module + "/target/classes"))
                    .toList());

    /** Each package's folder, by the package's name. */
    private static Map<String, Path> packages(String module) throws IOException {
        Path root = Outside.projectRoot().resolve(module + "/src/main/java");
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(Path::getParent)
                    .filter(folder -> !folder.equals(root))
                    .distinct()
                    .collect(Collectors.toMap(
                            folder -> root.relativize(folder).toString().replace(File.separatorChar, '.'),
                            folder -> folder));
        }
    }

    @Test
    void modulesDependOneWay() throws IOException {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : MODULES) {
            layers = layers.layer(module).definedBy(packages(module).keySet().toArray(String[]::new));
        }
        layers.whereLayer("capture-io")
                .mayNotAccessAnyLayer()
                .whereLayer("decoders")
                .mayOnlyAccessLayers("capture-io")
                .whereLayer("reports")
                .mayOnlyAccessLayers("capture-io", "decoders")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.buslint.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void busDecodersAndTimingChecksKnowNoChip() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.buslint.bus.i2c",
                        "dev.buslint.bus.spi",
                        "dev.buslint.bus.timing",
                        "dev.buslint.bus.signal")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.buslint.chip.description",
                        "dev.buslint.chip.file",
                        "dev.buslint.chip.device",
                        "dev.buslint.chip.framing")
                .check(PRODUCT);
    }

    @Test
    void busDecodersRaiseNoRule() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.buslint.bus.i2c", "dev.buslint.bus.spi", "dev.buslint.bus.signal")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Rule.class, Finding.class)
                .check(PRODUCT);
    }

    /** A finding's words may change freely, and a rule is known by its constant, never by a part of its name. */
    @Test
    void nothingThatJudgesOrListsFindingsSearchesText() {
        Set<String> searches =
                Set.of("startsWith", "endsWith", "contains", "indexOf", "matches", "replace", "replaceAll");
        noClasses()
                .that()
                .resideInAnyPackage("dev.buslint.check.diagnosis", "dev.buslint.check.result")
                .or()
                .belongToAnyOf(ListedFinding.class, BusSection.class)
                .or()
                .haveSimpleName("ChipFit")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "it searches a string",
                        call -> call.getTargetOwner().isEquivalentTo(String.class)
                                && searches.contains(call.getName())))
                .check(PRODUCT);
    }

    @Test
    void libraryCodeNeverPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.buslint.cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void theProductNeedsNoMoreOfJavaThanItsOwnRuntimeHas() {
        Set<String> needed = PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getPackageName())
                .collect(Collectors.toSet());
        assertThat(ModuleFinder.ofSystem().findAll())
                .map(ModuleReference::descriptor)
                .filteredOn(module -> !Collections.disjoint(module.packages(), needed))
                .map(ModuleDescriptor::name)
                .contains("java.base")
                .allMatch(name -> name.equals("java.base") || RuntimeImage.JDK_MODULES.contains(name));
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        assertThat(PRODUCT).extracting(JavaClass::getSimpleName).contains("Main", "Captures");
        for (String module : MODULES) {
            for (Path folder : packages(module).values()) {
                assertThat(folder.resolve("package-info.java"))
                        .content()
                        .startsWith("/**")
                        .contains("@NullMarked");
            }
        }
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.endsWith("-info")))
                .doesNotHaveDuplicates();
    }
}
