@echo off
rem Runs Sito. SITO_JAVA_OPTS passes options to Java.
setlocal
if not defined SITO_JAR set "SITO_JAR=%~dp0..\sito.jar"
set "SITO_JAVA=java"
if defined JAVA_HOME set "SITO_JAVA=%JAVA_HOME%\bin\java"

rem Most commands are over before the optimising compiler or a parallel collector would pay off.
set "SITO_TUNING=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
for %%C in (serve load export) do if "%~1"=="%%C" set "SITO_TUNING="

rem Sito writes UTF-8. The console gets its own code page back afterwards.
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "SITO_CODE_PAGE=%%P"
chcp 65001 >nul <nul
"%SITO_JAVA%" %SITO_TUNING% -Xss4m %SITO_JAVA_OPTS% -jar "%SITO_JAR%" %*
set "SITO_STATUS=%ERRORLEVEL%"
chcp %SITO_CODE_PAGE% >nul <nul
exit /b %SITO_STATUS%
