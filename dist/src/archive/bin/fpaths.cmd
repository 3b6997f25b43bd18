@echo off
rem Runs an unpacked fpaths. Needs Java 17+. JAVA_HOME chooses it, and JAVA_OPTS is passed to it.
setlocal DisableDelayedExpansion

set "FPATHS_JAVA="
for %%J in (java.exe) do set "FPATHS_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "FPATHS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%FPATHS_JAVA%" (
  echo error: fpaths needs a JDK 17 or later: put java on the PATH, or set JAVA_HOME 1>&2
  exit /b 2
)

"%FPATHS_JAVA%" -XX:MaxRAMPercentage=60 -XX:-UsePerfData -Xlog:disable %JAVA_OPTS% -jar "%~dp0..\lib\fpaths.jar" %*
exit /b %ERRORLEVEL%
