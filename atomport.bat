@echo off
rem Runs atomport from a checkout, building it first if there is no build or a source is newer.
setlocal
powershell -NoProfile -NonInteractive -ExecutionPolicy Bypass -File "%~dp0config\build-if-stale.ps1" < nul
if not "%ERRORLEVEL%"=="0" exit /b 3
set /p ATOMPORT_BUILD=< "%~dp0target\launcher-windows\current"
rem With "call", the arguments would be expanded a second time.
"%~dp0target\launcher-windows\%ATOMPORT_BUILD%\atomport.bat" %*
