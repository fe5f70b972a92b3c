package dev.sito.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.model.Primitive;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NotationTest {
    @Test
    void everyDateThatJavaWritesInTheThreeLanguagesIsRead() {
        List<DateTimeFormatter> formats = Stream.concat(
                        Stream.of(FormatStyle.FULL, FormatStyle.LONG, FormatStyle.MEDIUM)
                                .map(DateTimeFormatter::ofLocalizedDate),
                        Stream.of(
                                        "d LLLL uuuu",
                                        "dd-LLL-uuuu",
                                        "MMM-dd-uuuu",
                                        "uuuu-MMM-dd",
                                        "ddMMMuuuu",
                                        "EEE, d MMM uuuu")
                                .map(DateTimeFormatter::ofPattern))
                .toList();
        for (String language : List.of("en-US", "en-GB", "ru", "uk")) {
            for (LocalDate day = LocalDate.of(2024, 1, 1); day.getYear() == 2024; day = day.plusDays(11)) {
                for (DateTimeFormatter format : formats) {
                    String text = day.format(format.withLocale(Locale.forLanguageTag(language)));
                    assertThat(date(text)).as(text).isEqualTo(day.toString());
                    assertThat(date(text.toUpperCase(Locale.ROOT))).as(text).isEqualTo(day.toString());
                }
            }
        }
    }

    @Test
    void datesAsPeopleWriteThem() {
        assertThat(List.of(
                        "the 1st of Sept. 2024",
                        "September 1st, 2024",
                        "«01» сентября 2024 года",
                        "1-го вересня 2024 року",
                        "Вересень 2024",
                        "01.09.2024 р.",
                        "1/Sep/2024"))
                .allSatisfy(text -> assertThat(date(text)).isEqualTo("2024-09-01"));
        assertThat(List.of(
                        "Jan 2, 2024 at 9:05 PM",
                        "2 Jan 2024 9:05 p.m.",
                        "2 января 2024 г., 21:05",
                        "вт, 2 сiчня 2024 р. о 21:05",
                        "Tue Jan 2 21:05 2024"))
                .allSatisfy(text -> assertThat(date(text)).isEqualTo("2024-01-02T21:05"));
    }

    @Test
    void whatIsNotSurelyADateIsLeftOrRefused() {
        assertThat(List.of(
                        "May",
                        "Dec 24",
                        "1 Ma 2024",
                        "1 Mayo 2024",
                        "1 May June 2024",
                        "1 2 May 2024",
                        "1 May 2024 9:05 +03:00",
                        "1 May 2024 UTC",
                        "2024 May 2025"))
                .allSatisfy(text -> assertThat(date(text)).isEqualTo(text));
        assertThatThrownBy(() -> date("01-May-24")).hasMessageContainingAll("01-May-24", "two digits");
    }

    private static String date(String text) {
        return new Notation(',').plain(Primitive.DATE, text);
    }
}
