package dev.sito.internal.bsl;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackagesTest {
    /** Each may use only those before it. */
    private static final List<String> ORDER =
            List.of("syntax", "value", "collection", "session", "metadata", "query", "data", "library", "run");

    private static final JavaClasses CLASSES = new ClassFileImporter().importPackages(packages(ORDER));

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "dev.sito.internal.bsl." + name).toArray(String[]::new);
    }

    @Test
    void packagesDependOneWay() {
        for (int index = 1; index < ORDER.size(); index++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, index)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(index, ORDER.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void nothingReachesPastTheHost() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("(java\\.nio\\.file|java\\.net|java\\.sql|java\\.lang\\.reflect)\\..*"
                        + "|java\\.io\\.File.*|java\\.lang\\.(Process.*|System)"
                        + "|dev\\.sito\\.internal\\.(engine|store|write)\\..*")
                .check(CLASSES);
    }
}
