@echo off
rem Starts Graunt: the workbench with no arguments, and otherwise the command line.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "EQUINOX=%%~j"
if "%~1"=="" goto workbench
"%JAVA%" -Djava.awt.headless=true %GRAUNT_OPTS% -jar "%EQUINOX%" -application org.graunt.cli.application -data @none %*
exit /b %ERRORLEVEL%

:workbench
"%JAVA%" -Djava.awt.headless=true %GRAUNT_OPTS% -jar "%EQUINOX%" -data @noDefault
rem With these two, Eclipse asks to be started again.
if %ERRORLEVEL%==23 goto workbench
if %ERRORLEVEL%==24 goto workbench
exit /b %ERRORLEVEL%
