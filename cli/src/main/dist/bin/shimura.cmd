@echo off
rem Starts shimura on the JVM. docs\install.md lists the settings.
setlocal
set "SHIMURA_JAVA=java"
if defined JAVA_HOME set "SHIMURA_JAVA=%JAVA_HOME%\bin\java.exe"
"%SHIMURA_JAVA%" "@%~dp0..\lib\jvm.options" -XX:+UseParallelGC "-Dshimura.plugins=%~dp0..\plugins" %SHIMURA_JAVA_OPTS% -jar "%~dp0..\lib\shimura-cli.jar" %*
exit /b %ERRORLEVEL%
