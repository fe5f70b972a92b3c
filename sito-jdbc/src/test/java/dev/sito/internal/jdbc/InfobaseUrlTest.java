package dev.sito.internal.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.testing.Fixtures;
import dev.sito.testing.infobase.InfobaseBuilder;
import dev.sito.testing.infobase.InfobaseForm;
import dev.sito.testing.infobase.Infobases;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfobaseUrlTest {
    @TempDir
    Path folder;

    @BeforeEach
    void useOwnCache() {
        Infobases.useCache(folder.resolve("cache"));
    }

    @Test
    void aUrlNamesAnInfobaseAndItsArea() throws SQLException {
        Path file = InfobaseForm.FILE_8_3_8.write(
                Infobases.withTwoAreas(InfobaseBuilder.Separation.INDEPENDENT).build(), folder);
        try (Connection first = DriverManager.getConnection("jdbc:sito:" + file + ";area=0", "head", "");
                Connection second =
                        DriverManager.getConnection("jdbc:sito:infobase=" + file.getParent() + ";area=7", "head", "");
                Connection neither = DriverManager.getConnection("jdbc:sito:" + file, "head", "")) {
            assertThat(numbers(first)).containsExactly("001");
            assertThat(numbers(second)).containsExactly("701");
            assertThatThrownBy(() -> numbers(neither))
                    .isInstanceOf(SQLException.class)
                    .hasMessageContaining("several data areas");
        }
        for (String target : List.of(Fixtures.TRADE + ";infobase=" + file, Fixtures.TRADE + ";area=7", "infobase=")) {
            assertThatThrownBy(() -> DriverManager.getConnection("jdbc:sito:" + target, "head", ""))
                    .hasMessageContaining("The URL must be");
        }
    }

    private static List<String> numbers(Connection connection) throws SQLException {
        List<String> numbers = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT Number FROM Document.Order")) {
            while (rows.next()) {
                numbers.add(rows.getString(1));
            }
        }
        return numbers;
    }
}
