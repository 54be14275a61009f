@echo off
rem Runs PopSheet from a checkout, building it first if the source has changed.
setlocal
set "POPSHEET_ROOT=%~dp0"
set "POPSHEET_JAR=%~dp0poi-tool\target\popsheet.jar"

if not exist "%POPSHEET_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:POPSHEET_ROOT; $built = (Get-Item -LiteralPath $env:POPSHEET_JAR).LastWriteTime; $source = @(Get-Item pom.xml, *\pom.xml) + @(Get-ChildItem -Recurse engine\src\main, templates\src\main, poi-tool\src\main, libreoffice-extension\src\main); if ($source | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
if not defined JAVA_HOME where /q javac || (
  echo popsheet: building needs a JDK, 17 or later. Install one from https://adoptium.net. 1>&2
  exit /b 1
)
where /q mvn || (
  echo popsheet: building needs Maven. Install it from https://maven.apache.org. 1>&2
  exit /b 1
)
echo popsheet: building... 1>&2
call mvn -B -q -f "%POPSHEET_ROOT%pom.xml" "-Dmaven.test.skip=true" -pl "poi-tool,libreoffice-extension" -am package <nul 1>&2 || exit /b 1

:run
"%POPSHEET_ROOT%distribution\src\main\scripts\popsheet.cmd" %*
