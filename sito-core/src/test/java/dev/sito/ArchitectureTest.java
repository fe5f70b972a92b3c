package dev.sito;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import dev.sito.internal.model.Role;
import dev.sito.internal.print.Printer;
import dev.sito.internal.restrict.Restricted;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each may use only those before it. */
    private static final List<String> ORDER = List.of(
            "text",
            "model",
            "yaml",
            "xml",
            "binary",
            "cf",
            "data",
            "config",
            "infobase",
            "parse",
            "bind",
            "preprocess",
            "plan",
            "restrict",
            "specialise",
            "layout",
            "print",
            "store",
            "migrate",
            "result",
            "code",
            "standardsubsystems",
            "parameters",
            "engine",
            "write",
            "access",
            "explain",
            "infobasefile");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(new ImportOption.DoNotIncludeJars())
            .importPackages("dev.sito");

    @Test
    void packagesDependOneWay() {
        ArchRuleDefinition.classes()
                .should()
                .resideInAnyPackage(packages(ORDER))
                .check(CLASSES);
        for (int index = 0; index < ORDER.size(); index++) {
            noClasses()
                    .that()
                    .resideInAPackage("dev.sito.internal." + ORDER.get(index))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(index + 1, ORDER.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheRestrictStepReadsRights() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..restrict", "..model", "..config")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Role.Grant.class)
                .check(CLASSES);
    }

    @Test
    void onlyARestrictedPlanCanBePrinted() {
        assertThat(Restricted.class.getConstructors()).isEmpty();
        assertThat(Printer.class.getDeclaredMethods())
                .filteredOn(method -> Modifier.isPublic(method.getModifiers()))
                .isNotEmpty()
                .allSatisfy(method -> assertThat(method.getParameterTypes()).contains(Restricted.class));
    }

    @Test
    void thePublicApiShowsNothingInternal() {
        List<String> signatures = CLASSES.stream()
                .filter(type -> type.getPackageName().equals("dev.sito"))
                .map(type -> type.reflect())
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(type -> Stream.<Executable>concat(
                        Arrays.stream(type.getMethods()), Arrays.stream(type.getConstructors())))
                .map(Executable::toGenericString)
                .toList();
        assertThat(signatures).isNotEmpty().noneMatch(signature -> signature.contains(".internal."));
    }

    private static String[] packages(List<String> internal) {
        return Stream.concat(Stream.of("dev.sito"), internal.stream().map(name -> "dev.sito.internal." + name))
                .toArray(String[]::new);
    }
}
