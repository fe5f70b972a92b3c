package dev.sito.internal.cf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The numbers that roles know standard attributes and standard tabular sections by. Each kind of object has its own. */
final class StandardCodes {
    private static final String OF_REGISTERS = "2 Period 3 Recorder 4 LineNumber 5 Active";
    private static final String OF_DOCUMENTS = "2 Number 3 Date 4 DeletionMark 5 Ref";
    private static final String OF_CALCULATION_TYPE_ROWS = "100 LineNumber 101 CalculationType 102 Predefined";

    /** By the kind of object, or the name of a standard section. The numbers are stored with a minus. */
    private static final Map<String, Map<Integer, String>> ATTRIBUTES = Map.ofEntries(
            codes(
                    "Catalog",
                    "2 Code 3 Description 4 Parent 5 Owner 6 IsFolder 7 DeletionMark 8 Ref 9 DataVersion 10 Predefined 13 PredefinedDataName"),
            codes("Document", OF_DOCUMENTS + " 6 DataVersion 7 Posted"),
            codes("BusinessProcess", OF_DOCUMENTS + " 7 Completed 8 HeadTask 9 Started"),
            codes("Task", OF_DOCUMENTS + " 7 BusinessProcess 8 RoutePoint 9 Description 10 Executed"),
            codes("DocumentJournal", "2 Number 4 DeletionMark 7 Posted 100 Date 101 Ref 60003 Type"),
            codes("InformationRegister", OF_REGISTERS),
            codes("AccumulationRegister", OF_REGISTERS + " 9 RecordType"),
            codes("AccountingRegister", OF_REGISTERS + " 9 RecordType 10 Account 30 PeriodAdjustment"),
            codes(
                    "CalculationRegister",
                    "2 Recorder 3 LineNumber 4 CalculationType 5 ActionPeriod 6 BegOfActionPeriod 7 EndOfActionPeriod 8 BegOfBasePeriod 9 EndOfBasePeriod 10 Active 11 ReversingEntry 13 RegistrationPeriod"),
            codes(
                    "ChartOfCharacteristicTypes",
                    "2 Ref 4 DeletionMark 5 Predefined 6 Parent 7 IsFolder 8 Code 9 Description 11 ValueType 14 PredefinedDataName"),
            codes(
                    "ChartOfAccounts",
                    "2 Ref 3 DataVersion 4 DeletionMark 5 Predefined 6 Parent 7 Code 8 Description 10 Type 11 OffBalance 17 Order 28 PredefinedDataName"),
            codes(
                    "ChartOfCalculationTypes",
                    "2 Code 3 Description 4 ActionPeriodIsBasic 5 DeletionMark 6 Ref 8 Predefined 11 PredefinedDataName"),
            codes(
                    "ExchangePlan",
                    "2 Code 3 Description 4 DeletionMark 6 Ref 9 SentNo 10 ReceivedNo 13 ThisNode 14 ExchangeDate"),
            codes("Enum", "2 Ref 3 Order"),
            codes("ExtDimensionTypes", "12 LineNumber 13 ExtDimensionType 14 Predefined 15 TurnoversOnly"),
            codes("BaseCalculationTypes", OF_CALCULATION_TYPE_ROWS),
            codes("LeadingCalculationTypes", OF_CALCULATION_TYPE_ROWS),
            codes("DisplacingCalculationTypes", OF_CALCULATION_TYPE_ROWS));

    private static final Map<String, Map<Integer, String>> SECTIONS = Map.ofEntries(
            codes("ChartOfAccounts", "12 ExtDimensionTypes"),
            codes(
                    "ChartOfCalculationTypes",
                    "10 BaseCalculationTypes 20 DisplacingCalculationTypes 30 LeadingCalculationTypes"));

    private StandardCodes() {}

    /** {@code owner} is a kind of object, or a standard section. */
    static Optional<String> attribute(String owner, int code) {
        return Optional.ofNullable(ATTRIBUTES.getOrDefault(owner, Map.of()).get(code));
    }

    /** Of a tabular section that the configuration declares. */
    static Optional<String> sectionAttribute(String kind, int code) {
        int lineNumber = switch (kind) {
            case "Report", "DataProcessor" -> -3;
            case "ChartOfCalculationTypes" -> -100;
            default -> -10;
        };
        return code == lineNumber ? Optional.of("LineNumber") : Optional.empty();
    }

    static Optional<String> section(String kind, int code) {
        return Optional.ofNullable(SECTIONS.getOrDefault(kind, Map.of()).get(code));
    }

    private static Map.Entry<String, Map<Integer, String>> codes(String owner, String numbersAndNames) {
        List<String> words = List.of(numbersAndNames.split(" "));
        Map<Integer, String> names = new HashMap<>();
        for (int index = 0; index < words.size(); index += 2) {
            names.put(-Integer.parseInt(words.get(index)), words.get(index + 1));
        }
        return Map.entry(owner, names);
    }
}
