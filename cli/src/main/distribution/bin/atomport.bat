@echo off
rem Runs atomport from an unpacked distribution.
setlocal
set "ATOMPORT_JAVA=java"
if defined JAVA_HOME set "ATOMPORT_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined TESTCONTAINERS_RYUK_DISABLED set "TESTCONTAINERS_RYUK_DISABLED=true"
set "ATOMPORT_JIT="
if "%~1"=="translate" set "ATOMPORT_JIT=-XX:TieredStopAtLevel=1"
"%ATOMPORT_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %ATOMPORT_JIT% --enable-native-access=ALL-UNNAMED %ATOMPORT_JAVA_OPTS% -jar "%~dp0..\lib\atomport.jar" %*
if %ERRORLEVEL%==9009 (
    echo atomport: error: Java 17 or later is needed; put java on PATH or set JAVA_HOME 1>&2
    exit /b 3
)
exit /b %ERRORLEVEL%
