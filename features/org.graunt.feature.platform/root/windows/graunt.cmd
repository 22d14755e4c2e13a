@echo off
rem Starts Graunt: the workbench with no arguments, and otherwise the command line.
rem Every path is in quotes and no command is in a block, for folders such as Program Files (x86).
setlocal DisableDelayedExpansion
set "GRAUNT_JAVA=%~dp0runtime\bin\java.exe"
if exist "%GRAUNT_JAVA%" goto run
if not defined JAVA_HOME goto search
set "GRAUNT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%GRAUNT_JAVA%" goto run

:search
for %%j in (java.exe) do set "GRAUNT_JAVA=%%~$PATH:j"
if defined GRAUNT_JAVA goto run
echo Error: Graunt needs Java 17 or later; install it, or set JAVA_HOME. 1>&2
exit /b 1

:run
for %%j in ("%~dp0plugins\org.graunt.launcher_*.jar") do set "GRAUNT_LAUNCHER=%%~j"
"%GRAUNT_JAVA%" -XX:-UsePerfData %GRAUNT_OPTS% -jar "%GRAUNT_LAUNCHER%" %*
exit /b %ERRORLEVEL%
