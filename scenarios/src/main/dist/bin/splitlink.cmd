@echo off
rem Runs splitlink on Java 17 or later. Reads JAVA_HOME and JAVA_OPTS; see docs\install.md.
setlocal DisableDelayedExpansion
set "LIB=%~dp0..\lib"
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem Only Java 17 and later know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto noJava

set "COLLECTOR=-XX:+UseParallelGC"
for %%V in (JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do (
    set %%V 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
)

"%JAVA%" "@%LIB%\jvm.options" %COLLECTOR% %JAVA_OPTS% -jar "%LIB%\splitlink.jar" %*
exit /b %ERRORLEVEL%

:noJava
echo splitlink: Java 17 or later is needed: put java on the PATH, or set JAVA_HOME 1>&2
exit /b 4
