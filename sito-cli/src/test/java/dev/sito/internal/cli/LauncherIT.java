package dev.sito.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sito.testing.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"LANG=C, Rows: 1", "LC_ALL=POSIX, Rows: 1", "LANG=uk_UA.CP1251, Рядків: 1"})
    void cyrillicArgumentsFileNamesAndOutputWorkInAnyLocale(String locale, String lastLine) throws Exception {
        // In a script, so that the bytes do not depend on this JVM's own locale.
        Fixtures.write(folder, "run.sh", """
                unset LANG LC_ALL LC_CTYPE LC_MESSAGES
                cp "$1/examples/trade/data.yaml" дані.yaml
                ln -s "$1/sito" link
                %s ./link query -c "$1/examples/trade" -d дані.yaml --role ДорогіТовари -p Назва=сир \\
                  'ВИБРАТИ ДОЗВОЛЕНІ Найменування З Довідник.Номенклатура ДЕ Найменування = &Назва'
                status=$?
                rm дані.yaml link
                exit $status
                """.formatted(locale));
        Process process = new ProcessBuilder("sh", "run.sh", Fixtures.ROOT.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactly("Найменування", "─".repeat(12), "Сир", lastLine);
        assertThat(process.waitFor()).isZero();
    }
}
