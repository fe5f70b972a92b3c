package dev.sito.internal.bsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sito.internal.bsl.value.RunLimits;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Budget;
import dev.sito.internal.text.Failure;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What code cannot reach, and the limits on what it does. */
class ConfinementTest {
    private final Scripts scripts = Scripts.of(Scripts.configuration("name: Test\nsessionParameters: {Early: Number}"));

    @AfterEach
    void close() {
        scripts.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A = New File("x")                               | File
            A = Новый HTTPСоединение("x")                   | HTTPСоединение
            A = New("COMObject")                            | COMObject
            RunApp("x")                                     | RunApp
            A = ИмяКомпьютера()                             | ИмяКомпьютера
            A = InfoBaseConnectionString()                  | InfoBaseConnectionString
            A = CommonSettingsStorage.Load("x")             | CommonSettingsStorage
            A = InfoBaseUsers.CurrentUser().OSUser          | InfoBaseUser.OSUser
            InfoBaseUsers.CurrentUser().Name = "x"          | InfoBaseUser.Name
            A = Metadata.Vendor                             | Vendor
            A = Eval("TempFilesDir()")                      | TempFilesDir
            Execute "A = "                                  | expression is expected
            A = New Query("SELECT Nonsense"); A.Execute()   | Nonsense
            """)
    void whatIsUnsupportedStopsTheCodeInsideTry(String code, String name) {
        assertThatThrownBy(() ->
                        scripts.value("SessionParameters.Early = 1;\nTry\n" + code + ";\nExcept EndTry; Return 1"))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll(name, "test:3");
        assertThat(scripts.parameters).containsEntry("Early", Value.of(1));
    }

    @Test
    void stepsDepthAndMemoryAreLimited() {
        scripts.limits = new RunLimits(200_000, 100, Duration.ofSeconds(60), 8 << 20);
        scripts.check("""
                While True Do Try Raise 1; Except EndTry; EndDo; Return 1 ==> stops: the code has taken more than 200000 steps
                ~A: Goto ~A; Return 1 ==> stops: the code has taken more than…
                A = "Try Execute A; Except EndTry"; Execute A; Return 1 ==> stops: calls, blocks and operators are nested…
                A = New Array; A.Add(A); Return New ValueStorage(A) ==> stops: calls, blocks and operators are nested…
                A = New Array; A.Add(A); Return A ==> stops: calls, blocks and operators are nested…
                L = New ValueList; L.Add(L); Return "" + L ==> stops: calls, blocks and operators are nested…
                S = "x"; While True Do S = S + S; EndDo; Return 1 ==> stops: the code has made more than 8 MB of values
                S = "xx"; While True Do S = StrReplace(S, "x", S); EndDo; Return 1 ==> stops: the code has made more…
                New Array(2000000000) ==> stops: the code has made more…
                New Array(1000, 1000, 1000) ==> stops: the code has made more…
                A = New Array; A.Insert(2000000000, 1); Return 1 ==> stops: the code has made more…
                N = 9; While True Do N = N * N; EndDo; Return 1 ==> stops: a number has grown…
                Pow(10, 2000000000) ==> stops: a number has grown…
                Format(1, "NFD=2000000000") ==> stops: a number has grown…
                """);
    }

    @Test
    void theUsualDepthFitsASmallStack() throws Exception {
        String code = "A = \"If True Then B = Eval(\"\"StrLen(1)\"\"); Execute A; EndIf\"; Execute A; Return 1";
        FutureTask<String> task = new FutureTask<>(() -> scripts.outcome(code));
        new Thread(null, task, "small", 1 << 20).start();
        assertThat(task.get()).startsWith("stops: calls, blocks and operators are nested");
    }

    @Test
    void timeIsLimitedInCodeAndInAQuery() {
        scripts.limits = new RunLimits(Long.MAX_VALUE, 100, Duration.ofSeconds(1), 64 << 20);
        scripts.check("""
                While True Do EndDo; Return 1 ==> stops: the code has run for more than 1 s
                T = New ValueTable; T.Columns.Add("N"); For N = 1 To 400 Do T.Add().N = N; EndDo;
                Q = New Query("SELECT T.N AS N INTO T FROM &T AS T; SELECT MAX(A.N + B.N + C.N + D.N) FROM T AS A, T AS B, T AS C, T AS D");
                Q.SetParameter("T", T); Try Q.Execute(); Except EndTry; Return 1
                ==> stops: the code has run for more than 1 s
                """);
    }

    @Test
    void anOuterBudgetStopsItAndIsNoFaultOfTheCode() {
        scripts.limits = new RunLimits(Long.MAX_VALUE, 100, Duration.ofSeconds(60), 8 << 20);
        try (Budget budget = Budget.begin()) {
            CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
                    .execute(() -> budget.stop(RunMessage.RAISED.of("cancelled")));
            assertThatThrownBy(() -> scripts.value("While True Do Try A = 1; Except EndTry; EndDo; Return 1"))
                    .isInstanceOf(Budget.Stopped.class);
            assertThat(Budget.current()).isSameAs(budget);
        }
    }
}
