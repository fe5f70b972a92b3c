package dev.sito.internal.model;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.text.Language;
import dev.sito.internal.text.Spelled;
import dev.sito.internal.text.Word;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;

/** The platform's own enumerations that standard fields use. Their values are references with no table. */
public enum SystemEnum implements Spelled {
    ACCUMULATION_RECORD_TYPE("AccumulationRecordType", "ВидДвиженияНакопления", "ВидРухуНакопичення"),
    ACCOUNTING_RECORD_TYPE("AccountingRecordType", "ВидДвиженияБухгалтерии", "ВидРухуБухгалтерії"),
    ACCOUNT_TYPE("AccountType", "ВидСчета", "ВидРахунку");

    private static final Map<SystemEnum, List<Word>> VALUES = Map.of(
            ACCUMULATION_RECORD_TYPE,
                    List.of(
                            Word.of("Receipt", "Приход", "Прихід Надходження"),
                            Word.of("Expense", "Расход", "Витрата Видаток")),
            ACCOUNTING_RECORD_TYPE, List.of(Word.of("Debit", "Дебет", "Дебет"), Word.of("Credit", "Кредит", "Кредит")),
            ACCOUNT_TYPE,
                    List.of(
                            Word.of("Active", "Активный", "Активний"),
                            Word.of("Passive", "Пассивный", "Пасивний"),
                            Word.of("ActivePassive", "АктивноПассивный", "АктивноПасивний")));

    private final Word word;

    SystemEnum(String english, String russian, String ukrainian) {
        word = Word.of(english, russian, ukrainian);
    }

    @Override
    public Word word() {
        return word;
    }

    public ObjectName type() {
        return new ObjectName(Kind.SYSTEM_ENUM, word.english());
    }

    static List<NamedValue> valuesOf(ObjectName type, Language language) {
        List<Word> words = requireNonNull(
                VALUES.get(Spelled.find(values(), type.name(), language).orElseThrow()));
        return IntStream.range(0, words.size())
                .mapToObj(index -> new NamedValue(
                        new Value.Ref(type, new UUID(0, index + 1L)),
                        words.get(index).in(language),
                        words.get(index).spellings(language)))
                .toList();
    }
}
