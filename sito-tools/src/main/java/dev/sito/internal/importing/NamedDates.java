package dev.sito.internal.importing;

import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Dates with a month's name. The names are listed here, since Java's own differ between its versions and know only one short form of each. */
final class NamedDates {
    private static final int LONGEST = 80;
    private static final int SHORTEST_NAME = 3;

    /** Any start of a name stands for it. */
    private static final List<String> MONTHS = List.of(
            "january январь января январе січень січня січні",
            "february февраль февраля феврале лютий лютого лютому",
            "march марта марте березень березня березні",
            "april апрель апреля апреле квітень квітня квітні",
            "may май мая мае травень травня травні",
            "june июнь июня июне червень червня червні",
            "july июль июля июле липень липня липні",
            "august августа августе серпень серпня серпні",
            "september сентябрь сентября сентябре вересень вересня вересні",
            "october октябрь октября октябре жовтень жовтня жовтні",
            "november ноябрь ноября ноябре листопада листопаді",
            "december декабрь декабря декабре грудень грудня грудні");

    private static final String WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday"
            + " понедельник вторник среда четверг пятница суббота воскресенье понеділок вівторок середа пятниця субота неділя"
            + " пн вт ср чт пт сб вс нд";
    private static final Set<String> FILLERS = Set.of(
            "the", "of", "at", "st", "nd", "rd", "th", "го", "е", "ое", "г", "год", "года", "в", "р", "рік", "року",
            "о", "об");

    private static final Pattern TIME =
            Pattern.compile("(?<!\\d)\\d\\d?:\\d\\d(?::\\d\\d(?:\\.0+)?)?(?:\\p{Z}?[ap]\\.?m\\b)?");
    private static final Pattern PARTS = Pattern.compile("[0-9]++|\\p{L}++|[^-\\p{Z},./«»\"“”]");
    private static final Pattern APOSTROPHE = Pattern.compile("['’ʼ]");
    private static final Pattern LATIN_I = Pattern.compile("(?<=\\p{IsCyrillic})i");

    private NamedDates() {}

    /** The same date as {@code 31.12.2024 9:05 pm}, with its year as it was written. */
    static Optional<String> inDigits(String written) {
        if (written.length() > LONGEST) {
            return Optional.empty();
        }
        // Ukrainian is often typed with a Latin i.
        String text = LATIN_I.matcher(APOSTROPHE.matcher(Names.fold(written)).replaceAll(""))
                .replaceAll("і");
        Matcher clock = TIME.matcher(text);
        String time = clock.find() ? " " + clock.group().replace(".m", "m") : "";
        List<String> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        PARTS.matcher(clock.replaceFirst(" "))
                .results()
                .map(part -> part.group())
                .filter(part -> !FILLERS.contains(part))
                .forEach(part -> (part.matches("\\d+") ? numbers : words).add(part));
        if (words.size() == 2 && startsAny(words.get(0), WEEKDAYS)) {
            words.remove(0);
        }
        return words.size() == 1
                ? month(words.get(0)).flatMap(month -> date(numbers, month)).map(date -> date + time)
                : Optional.empty();
    }

    private static Optional<String> date(List<String> numbers, int month) {
        if (numbers.size() == 1 && numbers.get(0).length() == 4) {
            return Optional.of("1." + month + "." + numbers.get(0));
        }
        if (numbers.size() != 2) {
            return Optional.empty();
        }
        int year = numbers.get(0).length() > 2 ? 0 : 1;
        return Optional.of(numbers.get(1 - year))
                .filter(day -> day.length() <= 2)
                .map(day -> day + "." + month + "." + numbers.get(year));
    }

    private static Optional<Integer> month(String word) {
        return IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> word.length() >= SHORTEST_NAME && startsAny(word, MONTHS.get(month - 1)))
                .boxed()
                .findFirst();
    }

    private static boolean startsAny(String word, String names) {
        return names.startsWith(word) || names.contains(" " + word);
    }
}
