package dev.sito.internal.bsl;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Operators, statements and the library's functions. Results marked "recorded" follow public records of 8.3.27. */
class LanguageTest {
    static final String OPERATORS = """
            1 + 2 * 3 - -4 / 8 ==> 7.5
            2 / 3 // recorded
            ==> 0.666666666666666666666666667
            "" + -7 % 2 + 7.5 % 2 ==> -11,5
            "5" * 2 + True ==> 11
            5 + " 3,5 " ==> 8.5
            "x" + 1 + 2 + Undefined + Null + False ==> x12Нет
            '20240115103000' + 60 ==> 2024-01-15T10:31:00
            '20240116' - '20240115' ==> 86400
            True = 1 And Not "5" = 5 And 1.0 = 1 And Null <> Undefined And "a" <> "A" ==> true
            "ёлка" < "Ель" And "я" > "Б" And False < True ==> true
            False And 1 / 0 Or True Or 1 / 0 ==> true
            ?("Истина", 1, 1 / 0) ==> 1
            1 / 0 ==> raises: division by zero
            5 + "]" ==> raises: a value of type String cannot be converted to Number
            Not Undefined ==> raises: a value of type Undefined cannot be converted to Boolean
            1 < "2" ==> raises: values of types Number and String cannot be compared
            A = 1; Return A.B ==> raises: a value of type Number has no member B
            """;

    static final String STATEMENTS = """
            S = ""; For I = 1 To 9 Do If I = 2 Then Continue; ElsIf I = 5 Then Break; EndIf; S = S + I; EndDo; Return S + I
            ==> 1345
            N = 3; For I = 1 To N Do N = 9; EndDo; Return I ==> 4
            Н = 0; Пока Истина Цикл Н = Н + 1; Если Н > 2 Тогда Возврат н; КонецЕсли; КонецЦикла ==> 3
            N = 0; ~Again: N = N + 1; While True Do If N < 3 Then Goto ~Again; EndIf; Break; EndDo; Return N ==> 3
            Goto ~Inner; If False Then ~Inner: EndIf; Return 1 ==> stops: the label Inner cannot be reached from here
            If False Then Later = 1; EndIf; Return Later ==> Undefined
            Try Raise "one"; Except Return ErrorInfo().Description + ErrorInfo().LineNumber; EndTry ==> one1
            Try Try A = 1 / 0; Except Raise; EndTry; Except Return ErrorDescription(); EndTry
            ==> {test(1)}: деление на ноль
            Try Raise "one"; Except EndTry; Return ErrorDescription() ==>
            A = 1; Execute "A = A + 1; B = 5"; Return Eval("A * 10") ==> 20
            Execute("B = 5"); Return B ==> stops: B is not declared…
            A = Chars.LF; Chars = StrLen(A); Return Chars ==> 1
            """;

    static final String STRINGS = """
            Left("abc", 2) + Right("abc", 5) + Mid("abcde", 2, 2) + Mid("abc", 3) + Mid("abc", 9) + Left("a", -1) ==> ababcbcc
            "[" + TrimL(" a ") + TrimR(" a ") + СокрЛП(Символы.Таб + "a" + Символы.НПП) + "]" ==> [a  aa]
            Upper("ії") + Lower("ЁZ") + Title("one TWO") + StrLen("Ї") + Char(1040) + CharCode("ab", 2) ==> ІЇёzOne Two1А98
            "" + Find("abab", "b") + StrFind("abab", "b", SearchDirection.FromEnd) + StrFind("abab", "a", , , 2) + StrFind("a", "A")
            ==> 2430
            StrReplace("a.b.", ".", "$1") + StrOccurrenceCount("aaaa", "aa") + StrReplace("x", "", "y") ==> a$1b$12x
            T = "a" + Chars.LF + "b" + Chars.LF; Return StrGetLine(T, 2) + StrLineCount(T) + StrGetLine(T, 5) ==> b2
            StrSplit("a,;b", ",;") ==> [a, , b]
            StrConcat(СтрРазделить("a,,b", ",", Ложь), "+") ==> a+b
            StrTemplate("%2%% of %(1)0", 5, "$x") ==> $x% of 50
            StrTemplate("5%") ==> raises: argument 1…
            StrStartsWith("abc", "ab") And StrEndsWith("abc", "bc") And StrCompare("A", "a") = 0 And IsBlankString(" ") ==> true
            NStr("en = 'It''s; one'; ru = 'Один'") + NStr("en='It''s; one';ru='Один'", "en") + NStr("uk = ""Два""\") ==> ОдинIt's; oneДва
            XMLString(1000.50) + XMLString(True) + XMLString('20240102') ==> 1000.5true2024-01-02T00:00:00
            XMLValue(Type("Date"), "2024-01-02T03:04:05") ==> 2024-01-02T03:04:05
            New UUID("00000000-0000-0000-0000-00000000000A") ==> 00000000-0000-0000-0000-00000000000a
            New UUID("1-2-3") ==> raises: argument 1…
            """;

    static final String NUMBERS_AND_DATES = """
            "" + Round(2.5) + Round(-2.5) + Round(2.5, 0, 0) + Int(-1.9) + Round(149, -2) + Round(1.255, 2) ==> 3-32-11001,26
            Sqrt(2) // recorded
            ==> 1.4142135623731
            Pow(2, 70) + Pow(2, -1) + Min(3, 1) + Max(3, 5) ==> 1180591620717411303430.5
            StrReplace(String(-1234567.5), Chars.NBSp, "_") ==> -1_234_567,5
            Format(1234.5, "NG=0; NFD=2; NDS=.") + Format(0) + Format(0, "NZ=nil") + Format(0, "ЧН=; ЧДЦ=1") ==> 1234.50nil0,0
            Format(42, "ЧЦ=5; ЧВН=; ЧГ=") + Format(123456, "ND=3") + Format(-5, "NN=0") + Format(1234, "NS=2") ==> 00042999(5)12,34
            Format(1234567.5, "L=en") + Format(True, "BT='on; '") + Format(False) ==> 1,234,567.5on; Нет
            Format(1, "L=de") ==> stops: the interpreter does not support…
            Format('20240105030405', "DF=""yyyy-MM-dd'T'HH:mm:ss""\") + Format('00010101', "DE=none") ==> 2024-01-05T03:04:05none
            Format('20240105', "ДЛФ=ДД") + Format('20240105', "ДФ='ММММ гг'") + '20240105' ==> 5 января 2024 г.Январь 2405.01.2024 0:00:00
            Date(2024, 2, 29, 1) = Date("20240229010000") And Date("29.02.2024 1:00:00") = '202402290100' ==> true
            Date(2023, 2, 29) ==> raises: there is no such date
            AddMonth('20240131', 1) ==> 2024-02-29T00:00:00
            EndOfQuarter('20240501') ==> 2024-06-30T23:59:59
            BegOfWeek('20240107120000') ==> 2024-01-01T00:00:00
            КонецНедели('20240101') ==> 2024-01-07T23:59:59
            "" + WeekDay('20240107') + WeekOfYear('20230102') + DayOfYear('20240201') + Hour('20240101090000') ==> 72329
            ValueIsFilled(False) And Not (ValueIsFilled(" ") Or ValueIsFilled(0) Or ValueIsFilled(Null) Or ValueIsFilled(New Map))
            ==> true
            """;

    static final String COLLECTIONS = """
            A = New Array(2); A[0] = 1; A.Insert(3, "x"); A.Delete(1); A.Add(A.Find("x")); A.Add(A.Find(True)); Return A
            ==> [1, Undefined, x, 2, Undefined]
            A = New Array(2, 2); A[1][0] = 5; Return A ==> [[Undefined, Undefined], [5, Undefined]]
            A = New Array; Return A[0] ==> raises: the index 0 is outside the collection
            A = New Array; F = New FixedArray(A); A.Add(1); Return F.Count() ==> 0
            F = New FixedArray(New Array); F.Add(1); Return 1 ==> stops: the interpreter does not support FixedArray.Add
            S = New Structure("a, B", 1); S.Insert("A", 2); S["b"] = 3; T = "";
            For Each Pair In S Do T = T + Pair.Key + Pair.Value; EndDo; Return T ==> a2B3
            Var V; S = New Structure("a", 1); Return "" + S.Property("A", V) + V + S.Property("z", V) + V ==> Да1Нет
            S = New Structure; Return S.Count ==> raises: Structure has no field Count
            S = New FixedStructure("a", 1); S.a = 2; Return 1 ==> raises: FixedStructure.a cannot be changed
            New Structure("a b") ==> raises: a b is not a valid name…
            M = New Map; M[1.0] = "n"; M.Insert(True, "b"); M["k"] = "s"; Return M[1] + M.Get(True) + M["K"] + M.Count() ==> nb3
            L = New ValueList; L.Add(2, "two"); L.Add(10).Check = True; L.SortByValue(SortDirection.Desc);
            Return "" + L + L.FindByValue(10).Check + L.Copy().UnloadValues()[1] ==> 10; twoДа2
            A = New Structure("x, y, z", 1, 2, 3); FillPropertyValues(A, New Structure("x, y, w", 7, 8, 9), , "y");
            Return "" + A.x + A.y + A.z ==> 723
            FillPropertyValues(New Structure("x"), New Structure("y"), "x"); Return 1 ==> raises: Structure has no field x
            A = New Array; A.Add(New Structure("k", 1)); V = New ValueStorage(A, New Deflation(9)); A[0].k = 2;
            V.Get()[0].k = 3; Return V.Get()[0].k ==> 1
            TypeOf(New Map) = Тип("Соответствие") And TypeOf(1) <> Type("BinaryData") And TypeOf(New("Array")) = Type("Array") ==> true
            Type("FormTable") = Тип("ТаблицаФормы") ==> stops: the interpreter does not support Type…
            S = New Structure("F", StyleFonts.TextFont); Return TypeOf(S.F) = Type("Font") And S.F <> WebColors.Red ==> true
            D = New TypeDescription("Number", , , New NumberQualifiers(3, 1));
            Return "" + D.AdjustValue("1.26") + "|" + D.AdjustValue(500) + "|" + D.AdjustValue("x") ==> 1,3|99,9|0
            D = New TypeDescription(New TypeDescription("String, Date"), "Boolean", "Date"); Return D.Types() ==> [String, Boolean]
            """;

    private static final String TABLE = """
            T = New ValueTable; T.Columns.Add("K", New TypeDescription("String", New StringQualifiers(2)));
            T.Columns.Add("N", New TypeDescription("Number")); T.Columns.Add("Any"); T.Indexes.Add("K");
            For Each K In StrSplit("bbb,a,bb", ",") Do R = T.Add(); R.K = K; R[1] = R.N + T.Count(); EndDo;
            """;

    static final String TABLES = """
            % Return T.UnloadColumn("k") ==> [bb, a, bb]
            % T.Sort("K Desc, N Убыв"); Return T.UnloadColumn(1) ==> [3, 1, 2]
            % T.GroupBy("K", "N"); Return "" + T.Columns.Count() + T[0].K + T[0].N + T.Total("N") ==> 2bb46
            % Return "" + T.Find(2).K + T.Find(2, "K") + T.FindRows(New Structure("K, N", "bb", 3)).Count() ==> a1
            % C = T.Copy(New Structure("K", "bb"), "N"); C[0].N = 9; Return "" + C.Total("N") + T.Total("N") ==> 126
            % T.Move(0, 2); T.Delete(T[0]); T.Insert(0).N = 7; Return T.UnloadColumn("N") ==> [7, 3, 1]
            % T.FillValues(5, "N"); T.LoadColumn(StrSplit("1,2", ","), "N"); Return T.UnloadColumn("N") ==> [1, 2, 5]
            % T.Columns.K.Name = "Z"; T.Columns.Delete("N"); Return T[1].Z + T.CopyColumns().Columns.Count() ==> a2
            % Return T[0].Missing ==> raises: ValueTableRow has no field Missing
            % T.Columns.Add("k"); Return 1 ==> raises: k is not a valid name…
            T = New ValueTree; T.Columns.Add("N"); T.Rows.Add().Rows.Add().N = 5;
            Return "" + T.Rows.Find(5) + T.Rows.Find(5, "N", True).Level() ==> 1
            """.replace("%", TABLE);

    private static final Scripts SCRIPTS = Scripts.of(Scripts.configuration("name: Test\nlanguage: ru"));

    @AfterAll
    static void close() {
        SCRIPTS.close();
    }

    @Test
    void operators() {
        SCRIPTS.check(OPERATORS);
    }

    @Test
    void statements() {
        SCRIPTS.check(STATEMENTS);
    }

    @Test
    void strings() {
        SCRIPTS.check(STRINGS);
    }

    @Test
    void numbersAndDates() {
        SCRIPTS.check(NUMBERS_AND_DATES);
    }

    @Test
    void collections() {
        SCRIPTS.check(COLLECTIONS);
        SCRIPTS.check(TABLES);
    }
}
