@echo off
rem Runs Sito from its checkout, and builds it first if a source file is newer than the jar.
setlocal
set "SITO_ROOT=%~dp0"
set "SITO_JAR=%SITO_ROOT%sito-cli\target\sito.jar"

rem Only "sito serve" waits for the console to be built.
set "SITO_NO_CONSOLE=true"
if "%~1"=="serve" set "SITO_NO_CONSOLE=false"
if "%~1"=="serve" goto build
if not exist "%SITO_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SITO_ROOT; $built = (Get-Item -LiteralPath $env:SITO_JAR).LastWriteTime; $files = @(Get-Item pom.xml, sito-*\pom.xml, examples\trade\sito.yaml, examples\trade\data.yaml) + @(Get-Item sito-*\src\main | Get-ChildItem -Recurse); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo sito: building... 1>&2
pushd "%SITO_ROOT%"
call mvn --batch-mode --quiet -Dstyle.color=never -Dquick -Dconsole.skip=%SITO_NO_CONSOLE% -pl sito-cli -am package 1>&2 <nul
if errorlevel 1 (
  popd
  echo sito: the build has failed. It needs Java 17 and Maven 3.8, or later ones. 1>&2
  exit /b 4
)
rem Without its record of this build, "mvn verify" compiles again, with the checks that were skipped here.
for /d %%M in (sito-*) do if exist "%%M\target\maven-status" rmdir /s /q "%%M\target\maven-status"
powershell -NoProfile -Command "(Get-Item -LiteralPath $env:SITO_JAR).LastWriteTime = Get-Date" <nul
popd

:run
rem With no "call", control does not come back, and the arguments are not expanded again.
"%SITO_ROOT%sito-cli\src\dist\bin\sito.cmd" %*
