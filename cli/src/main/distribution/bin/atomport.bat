@echo off
rem Runs atomport from an unpacked distribution. It lies in bin, and at the top for the README's commands.
setlocal
set "ATOMPORT_JAR=%~dp0lib\atomport.jar"
if not exist "%ATOMPORT_JAR%" set "ATOMPORT_JAR=%~dp0..\lib\atomport.jar"
set "ATOMPORT_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "ATOMPORT_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined TESTCONTAINERS_RYUK_DISABLED set "TESTCONTAINERS_RYUK_DISABLED=true"
set "ATOMPORT_FLAGS=-XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable --enable-native-access=ALL-UNNAMED"
if "%~1"=="translate" set "ATOMPORT_FLAGS=%ATOMPORT_FLAGS% -XX:TieredStopAtLevel=1 -XX:NewRatio=5"
"%ATOMPORT_JAVA%" %ATOMPORT_FLAGS% %ATOMPORT_JAVA_OPTS% -jar "%ATOMPORT_JAR%" %*
set "ATOMPORT_EXIT=%ERRORLEVEL%"
if "%ATOMPORT_EXIT%"=="0" exit /b 0

rem A JVM that is too old or cannot start exits with 1, which would blame the shader.
"%ATOMPORT_JAVA%" %ATOMPORT_FLAGS% %ATOMPORT_JAVA_OPTS% --dry-run -jar "%ATOMPORT_JAR%" > nul 2>&1
if "%ERRORLEVEL%"=="0" exit /b %ATOMPORT_EXIT%
echo atomport: error: a working Java 17 or later is needed; put java on PATH or set JAVA_HOME 1>&2
exit /b 3
