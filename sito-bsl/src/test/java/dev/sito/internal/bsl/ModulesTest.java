package dev.sito.internal.bsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.code.Interpreter;
import dev.sito.internal.config.Configurations;
import dev.sito.internal.model.Value;
import dev.sito.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls between the modules of a dump and of its extensions. */
class ModulesTest {
    @TempDir
    Path folder;

    /** Writes a Designer dump, or that of an extension, whose objects are then adopted. */
    private final class Dump {
        final Path root;
        private final String belonging;
        private final StringBuilder listed = new StringBuilder();

        Dump(String name, String belonging) {
            this.root = folder.resolve(name);
            this.belonging = "<ObjectBelonging>" + belonging + "</ObjectBelonging>";
        }

        Dump object(String kind, String name, String properties) {
            listed.append("<%s>%s</%s>".formatted(kind, name, kind));
            return descriptor(
                    (kind.startsWith("ChartOf") ? kind.replace("ChartOf", "ChartsOf") : kind + "s") + "/" + name,
                    kind,
                    name,
                    properties,
                    "");
        }

        Dump descriptor(String file, String kind, String name, String properties, String children) {
            return file(
                    file + ".xml",
                    "<MetaDataObject><%s><Properties><Name>%s</Name>%s</Properties><ChildObjects>%s</ChildObjects></%s></MetaDataObject>"
                            .formatted(kind, name, belonging + properties, children, kind));
        }

        Dump common(String name, String properties, String text) {
            return object("CommonModule", name, "<Server>true</Server>" + properties)
                    .file("CommonModules/" + name + "/Ext/Module.bsl", text);
        }

        Dump parameter(String name, String type) {
            return object("SessionParameter", name, "<Type><Type>" + type + "</Type></Type>");
        }

        Dump file(String name, String text) {
            Fixtures.write(root, name, text);
            return this;
        }

        Path done() {
            String properties = "<ScriptVariant>English</ScriptVariant><Version>1.2</Version>";
            return descriptor(
                            "Configuration",
                            "Configuration",
                            root.getFileName().toString(),
                            properties,
                            listed.toString())
                    .root;
        }
    }

    private Dump base() {
        return new Dump("base", "Native");
    }

    private static Scripts open(Dump base, Dump... extensions) {
        return Scripts.of(Configurations.read(
                base.done(), Stream.of(extensions).map(Dump::done).toList()));
    }

    @Test
    void methodsTakeArgumentsByReferenceUnlessTheySayVal() {
        Dump dump = base().common("Tools", "", """
                        Procedure Change(A, Val B = 0) Export A = "changed"; B = "changed"; EndProcedure
                        Function Join(A = "a", B = -1, C) Export Return "" + A + B + C; EndFunction
                        Function Factorial(N) Export Return ?(N = 0, 1, N * Factorial(N - 1)); EndFunction
                        Function Hidden() Return 1; EndFunction
                        Function GoSafe() Export SetSafeMode(True); Return Trusted.IsPrivileged(); EndFunction
                        Function Broken() Export Return ; ) EndFunction
                        """)
                .common(
                        "Trusted",
                        "<Privileged>true</Privileged>",
                        "Function IsPrivileged() Export Return PrivilegedMode(); EndFunction")
                .common("Everywhere", "<Global>true</Global>", "Function Twice(N) Export Return 2 * N; EndFunction")
                .common(
                        "Cached",
                        "<ReturnValuesReuse>DuringSession</ReturnValuesReuse>",
                        "Function Fresh(N) Export Return New UUID; EndFunction")
                .object("Catalog", "Goods", "")
                .file("Catalogs/Goods/Ext/ManagerModule.bsl", "Function None() Export Return EmptyRef(); EndFunction")
                .object("DataProcessor", "Import", "")
                .file("DataProcessors/Import/Ext/ManagerModule.bsl", "Function Size() Export Return 3; EndFunction");
        try (Scripts scripts = open(dump)) {
            scripts.check("""
                    A = 1; B = 2; Tools.Change(A, B); Return A + B ==> changed2
                    S = New Structure("A"); L = New Array(1); Tools.Change(S.A); Tools.Change(L[0]); Return S.A + L[0] ==> changedchanged
                    S = New FixedStructure("A", 1); Tools.Change(S.A); Return S.A ==> 1
                    Tools.Join() + Tools.Join(, Undefined, "c") ==> a-1ac
                    Tools.Join(1, 2, 3, 4) ==> stops: Join takes at most 3 arguments
                    Eval("tools").Factorial(50) > Pow(10, 64) ==> true
                    Tools.Factorial(-1) ==> stops: calls, blocks and operators are nested…
                    Tools.Hidden() ==> stops: the module Tools has no exported method Hidden
                    Tools.Broken() ==> stops: a statement is expected here
                    "" + Tools.GoSafe() + SafeMode() ==> NoNo
                    Twice(DataProcessors.Import.Size()) ==> 6
                    Catalogs.Goods.None().IsEmpty() And Metadata.CommonModules.Everywhere.Global ==> true
                    A = Cached.Fresh(1); Same = A = Cached.Fresh(1) And A <> Cached.Fresh(2); RefreshReusableValues();
                    Return Same And A <> Cached.Fresh(1) ==> true
                    """);
        }
    }

    @Test
    void theHandlerIsCalledAtTheStartAndForEachUnsetParameter() {
        Dump dump = base().parameter("First", "xs:string")
                .parameter("Second", "xs:string")
                .parameter("Settings", "v8:FixedStructure")
                .parameter("Cyclic", "xs:string")
                .file("Ext/SessionModule.bsl", """
                        Процедура УстановкаПараметровСеанса(Имена)
                            Если Имена = Неопределено Тогда
                                // Each of these is unset, so the handler is called again.
                                ПараметрыСеанса.First = ПараметрыСеанса.Second + ПараметрыСеанса.Settings.Suffix;
                                ПараметрыСеанса.First = ИмяКомпьютера();
                            ИначеЕсли Имена[0] = "Second" Тогда
                                ПараметрыСеанса.Second = "two";
                            ИначеЕсли Имена[0] = "Settings" Тогда
                                ПараметрыСеанса.Settings = Новый ФиксированнаяСтруктура("Suffix", "!");
                            Иначе
                                ПараметрыСеанса.Cyclic = ПараметрыСеанса.Cyclic;
                            КонецЕсли;
                        КонецПроцедуры
                        """);
        try (Scripts scripts = open(dump)) {
            Interpreter.Execution execution = scripts.begin();
            assertThatThrownBy(execution::start).hasMessageContainingAll("ИмяКомпьютера", "SessionModule.bsl:5");
            assertThat(scripts.parameters).isEqualTo(Map.of("First", Value.of("two!"), "Second", Value.of("two")));
            assertThatThrownBy(() -> execution.setParameters(List.of("Cyclic")))
                    .hasMessageContainingAll("Cyclic is read before it is set", "SessionModule.bsl:11");
        }
    }

    private Dump extended() {
        return base().parameter("Trace", "xs:string").common("Tools", "", """
                Procedure Note(Trace, Mark = "base") Export Trace = Trace + " " + Mark; EndProcedure
                Function Price(N) Export
                    Return Tax() + N;
                EndFunction
                Function Tax() Return 1; EndFunction
                """);
    }

    @Test
    void theLastExtensionWrapsTheOthers() {
        Dump first = new Dump("first", "Adopted").common("Tools", "", """
                &After("Note") Procedure A(Trace, Mark) Trace = Trace + " after1"; EndProcedure
                &Перед("note") Procedure B(Trace, Mark) Trace = Trace + " before1:" + Mark; EndProcedure
                &Around("Tax") Function C() Return ProceedWithCall() + 10; EndFunction
                Function Added() Export Return Tax(); EndFunction
                """).file("Ext/SessionModule.bsl", """
                &After("SessionParametersSetting")
                Procedure Own(Names) SessionParameters.Trace = SessionParameters.Trace + " extension"; EndProcedure
                """);
        Dump second = new Dump("second", "Adopted").common("Tools", "", """
                &Вместо("Note") Procedure A(Trace, Mark) Trace = Trace + " around2"; ПродолжитьВызов(Trace, Mark + "2"); EndProcedure
                """);
        Dump base = extended().file("Ext/SessionModule.bsl", """
                Procedure SessionParametersSetting(Names) SessionParameters.Trace = "base"; EndProcedure
                """);
        try (Scripts scripts = open(base, first, second)) {
            scripts.check("""
                    T = "|"; Tools.Note(T); Return T ==> | around2 before1:base2 base2 after1
                    Tools.Price(100) + Tools.Added() ==> 122
                    """);
            scripts.begin().start();
            assertThat(scripts.parameters).containsEntry("Trace", Value.of("base extension"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tax()+n, 200",
        "Tax() - N, stops: the method Price differs from the copy that the extension first changes"
    })
    void aChangedCopyRunsOnlyWhileItMatchesItsOriginal(String copied, String outcome) {
        Dump extension = new Dump("first", "Adopted").common("Tools", "", """
                &ChangeAndValidate("Price")
                Function Changed(N)
                #Delete
                    Return %s; // any comment
                #EndDelete
                #Вставка
                    Return 2 * N;
                #КонецВставки
                EndFunction
                """.formatted(copied));
        try (Scripts scripts = open(extended(), extension)) {
            assertThat(scripts.outcome("Tools.Price(100)")).isEqualTo(outcome);
        }
    }

    @Test
    void aUsersLanguageIsAnAssumptionUntilCodeSetsIt() {
        try (Scripts scripts = open(base().object("Language", "Welsh", ""))) {
            scripts.check("""
                    U = InfoBaseUsers.CurrentUser(); U.Language = Metadata.Languages.Welsh; U.Write();
                    SystemSettingsStorage.Delete("Form"); Return InfoBaseUsers.CurrentUser().Language.Name ==> Welsh
                    """);
            assertThat(scripts.assumptions).isEmpty();
            assertThat(scripts.outcome("InfoBaseUsers.CurrentUser().Language")).isEqualTo("Undefined");
            assertThat(scripts.assumptions).containsExactly(RunMessage.NO_LANGUAGE.of());
        }
    }

    @Test
    void declaredTypesAdjustValues() {
        Dump dump = base().object("SessionParameter", "Today", """
                        <Type><Type>xs:dateTime</Type><DateQualifiers><DateFractions>Date</DateFractions></DateQualifiers></Type>""")
                .parameter("Now", "xs:dateTime")
                .object(
                        "ChartOfCharacteristicTypes",
                        "Settings",
                        "<Type><Type>xs:boolean</Type><Type>xs:string</Type></Type>")
                .file("ChartsOfCharacteristicTypes/Settings/Ext/Predefined.xml", """
                        <PredefinedData><Item><Name>Strict</Name><Type><Type>xs:boolean</Type></Type></Item></PredefinedData>""");
        try (Scripts scripts = open(dump)) {
            scripts.check("""
                    P = SessionParameters; P.Now = '20240102030405'; P.Today = P.Now; Return P.Now - P.Today ==> 11045
                    ChartsOfCharacteristicTypes.Settings.Strict.ValueType.AdjustValue() ==> false
                    ChartsOfCharacteristicTypes.Settings.GetRef().ValueType ==> stops: the interpreter does not support…
                    """);
        }
    }

    @Test
    void subsystemsAreATreeThatExtensionsAddTo() {
        String hidden = "<IncludeInCommandInterface>false</IncludeInCommandInterface>";
        Dump base = base().object("Subsystem", "Library", "")
                .descriptor("Subsystems/Library", "Subsystem", "Library", hidden, "<Subsystem>Users</Subsystem>")
                .descriptor(
                        "Subsystems/Library/Subsystems/Users",
                        "Subsystem",
                        "Users",
                        hidden.replace("false", "true"),
                        "");
        Dump extension = new Dump("first", "Adopted")
                .object("Subsystem", "Library", "")
                .descriptor("Subsystems/Library", "Subsystem", "Library", "", "<Subsystem>Mail</Subsystem>")
                .descriptor("Subsystems/Library/Subsystems/Mail", "Subsystem", "Mail", hidden, "");
        try (Scripts scripts = open(base, extension)) {
            scripts.check("""
                    T = Metadata.Version; For Each S In Metadata.Subsystems.Library.Subsystems Do
                        T = T + " " + S.FullName() + S.IncludeInCommandInterface + S.Parent().IncludeInCommandInterface; EndDo; Return T
                    ==> 1.2 Subsystem.Library.Subsystem.UsersYesNo Subsystem.Library.Subsystem.MailNoNo
                    """);
        }
    }
}
