package dev.sito.internal.branches;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Role;
import dev.sito.internal.text.Source;
import dev.sito.testing.Fixtures;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The library's templates have branches that fit only some tables. Excusing those must not excuse a wrong call. */
class RealSurveyTest {
    @Test
    void aMistypedArgumentOfALibraryTemplateIsBroken() {
        Metadata metadata = Configurations.read(Fixtures.dump("ssl-demo"));
        RoleRestriction sound =
                RoleRestriction.of(metadata, List.of(metadata.role("_ДемоЧтениеДокументовПокупателей"))).stream()
                        .filter(own -> own.table().name().equals("_ДемоЗаказПокупателя"))
                        .findFirst()
                        .orElseThrow();
        Surveys surveys = new Surveys(metadata, Map.of());
        assertThat(surveys.of(sound).broken()).isEmpty();
        for (String argument : List.of("Организация\"", "_ДемоЗаказПокупателя\"")) {
            String text = sound.restriction().source().text();
            assertThat(text).contains(argument);
            Role.Restriction mistyped =
                    new Role.Restriction(List.of(), Source.of("mistyped", 1, text.replace(argument, "Х" + argument)));
            assertThat(surveys.of(new RoleRestriction(sound.role(), sound.table(), sound.right(), mistyped, true))
                            .broken())
                    .as(argument)
                    .isNotEmpty();
        }
    }
}
