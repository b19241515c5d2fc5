@echo off
rem Starts shimura on the JVM. docs\install.md lists the settings.
rem cmd.exe drops an unquoted caret before this script starts, so a power is best written 2**3.
setlocal DisableDelayedExpansion
set "SHIMURA_JAVA=java"
if defined JAVA_HOME set "SHIMURA_JAVA=%JAVA_HOME%\bin\java.exe"

rem The JVM refuses two collectors, so the user's choice stands alone.
setlocal EnableDelayedExpansion
set "SHIMURA_GC=-XX:+UseParallelGC"
set "SHIMURA_GIVEN=options !SHIMURA_JAVA_OPTS! !JDK_JAVA_OPTIONS! !JAVA_TOOL_OPTIONS! !_JAVA_OPTIONS!"
for %%G in (Serial G1 Z Shenandoah) do if not "!SHIMURA_GIVEN:+Use%%GGC=!"=="!SHIMURA_GIVEN!" set "SHIMURA_GC="
endlocal & set "SHIMURA_GC=%SHIMURA_GC%"

"%SHIMURA_JAVA%" "@%~dp0..\lib\jvm.options" %SHIMURA_GC% "-Dshimura.plugins=%~dp0..\plugins" %SHIMURA_JAVA_OPTS% -jar "%~dp0..\lib\shimura-cli.jar" %*
exit /b %ERRORLEVEL%
