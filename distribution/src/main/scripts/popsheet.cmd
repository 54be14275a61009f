@echo off
rem Runs popsheet.jar, which lies beside this file. JAVA_HOME chooses the Java, JAVA_OPTS its options.
setlocal
if not defined POPSHEET_JAR set "POPSHEET_JAR=%~dp0popsheet.jar"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto nojava) else (where /q java || goto nojava)

rem The output is UTF-8. chcp is given no input because it would swallow a pipe's.
for /f "tokens=2 delims=:." %%c in ('chcp ^<nul') do set "CODEPAGE=%%c"
chcp 65001 <nul >nul
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData %JAVA_OPTS% -jar "%POPSHEET_JAR%" %*
set "STATUS=%ERRORLEVEL%"
chcp %CODEPAGE% <nul >nul
exit /b %STATUS%

:nojava
echo popsheet: needs Java 17 or later. Install it from https://adoptium.net, or point JAVA_HOME at it. 1>&2
exit /b 1
