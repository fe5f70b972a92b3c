package dev.sito.internal.starter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.internal.config.Configurations;
import dev.sito.internal.data.ValueReader;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Value;
import dev.sito.internal.model.Values;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import dev.sito.testing.Catalogues;
import dev.sito.testing.Fixtures;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuessedParametersTest {
    @TempDir
    Path folder;

    @Test
    void templatesOfAnyNameGetWhatTheyLookForAndAreNotSwitchedOff() {
        Metadata metadata = Configurations.read(Fixtures.write(folder, "sito.yaml", """
                catalogs:
                  People: {}
                  Guests: {}
                  Notes: {attributes: {Author: Catalog.People}}
                sessionParameters: {Open: Boolean, Editions: String, Sorts: String, Exempt: String, Guest: Catalog.Guests, Me: [Catalog.Guests, Catalog.People]}
                roles:
                  Writer:
                    templates:
                      Guard(Sort): |
                        #If &Open OR StrContains(&Exempt, #CurrentTableName) #Then WHERE TRUE
                        #ElseIf NOT StrContains(&Editions, "<7>") #Then Error: an old template.
                        #ElseIf &Guest <> VALUE(Catalog.Guests.EmptyRef) #Then WHERE FALSE
                        #Else WHERE #If StrContains(&Sorts, ";#Sort;") #Then #Sort = &Me #Else Unknown sort: #Sort #EndIf
                        #EndIf
                    rights:
                      Catalog.Notes: {Read: '#Guard("Author")'}
                      Catalog.People: {Read: '#Guard("Missing")'}
                """));
        ValueReader reader = new ValueReader(metadata);
        assertThat(GuessedParameters.of(metadata).values())
                .containsEntry("Open", Value.FALSE)
                .containsEntry("Editions", Value.of("<7>"))
                .containsEntry("Sorts", Value.of(";Author;"))
                .containsEntry("Exempt", Value.of(""))
                .containsEntry("Guest", reader.reference(metadata.objects().get("Catalog.Guests"), ""))
                .containsEntry("Me", reader.reference(metadata.objects().get("Catalog.People"), "mine"));
    }

    @Test
    void theDemosKindsOfAccessAreWorkedOut() {
        Map<String, Value> guessed = GuessedParameters.of(Configurations.read(Fixtures.dump("ssl-demo")))
                .values();
        assertThat(guessed)
                .containsEntry("ОграничениеДоступаНаУровнеЗаписейИспользуется", Value.TRUE)
                .containsEntry("ВидыДоступаСОтключеннымИспользованием", Value.of(""));
        assertThat(Values.text(guessed.get("ВерсииШаблоновОграниченияДоступа"))).contains(",ПоЗначениям18,");
        assertThat(Values.text(guessed.get("ВидыДоступаБезГруппДляЗначенияДоступа")))
                .contains(",_ДемоОрганизации,")
                .doesNotContain("Партнер");
        assertThat(Values.text(guessed.get("ВидыДоступаСОднойГруппойДляЗначенияДоступа")))
                .contains(",_ДемоГруппыПартнеров,")
                .doesNotContain("Организации");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"null", "True", "007", "a: b # c", "\"}\nusers: {x: {}}", "\\n\u0085\u2028\uFEFF", " ", "Сім'я"})
    void anyTextIsReadBackAsItWas(String text) {
        Node read = Yaml.parse("data.yaml", "key: " + YamlText.scalar(text))
                .mapping()
                .get("key");
        assertThat(new ValueReader(Configurations.read(Fixtures.TRADE)).read(read))
                .isEqualTo(Value.of(text));
    }

    @Test
    void everyMessageIsTranslated() {
        Catalogues.assertTranslated(StarterMessage.values());
    }
}
