@echo off
rem Runs the command line, and builds its jar first where that is missing or stale.
rem JAVA_HOME picks the JDK, and JAVA_OPTS passes options such as -Xmx512m.
rem Paths stand only between quotes and outside brackets, so they may hold spaces, ampersands and brackets.
setlocal EnableExtensions DisableDelayedExpansion
set "root=%~dp0"
set "jar=%root%target\imx-icons-cli.jar"
set "archive=%root%target\imx-icons-cli.jsa"
set "log=%root%target\build.log"
set "quick=-XX:TieredStopAtLevel=1"

set "java=java.exe"
for %%f in (java.exe) do if not "%%~$PATH:f"=="" set "java=%%~$PATH:f"
if not defined JAVA_HOME goto check_java
set "java=%JAVA_HOME:"=%\bin\java.exe"
:check_java
if not exist "%java%" goto no_java

rem validate-definitions reads this checkout's YAML itself, so an edit there needs no build.
set "yaml=%root%definitions"
if "%~1"=="validate-definitions" set "yaml=%root%schema"
set sources="%root%pom.xml" "%root%src\main" "%root%schema" "%yaml%"

if not exist "%jar%" goto build
"%java%" %quick% -cp "%jar%" org.imxicons.build.Staleness "%archive%" "%jar%" %sources% <nul >nul 2>&1
if not errorlevel 1 goto run
"%java%" %quick% -cp "%jar%" org.imxicons.build.Staleness "%jar%" %sources% <nul >nul 2>&1
if not errorlevel 1 goto archive

:build
set "maven="
for %%f in (mvn.bat mvn.exe mvn.cmd) do if not "%%~$PATH:f"=="" set "maven=%%~$PATH:f"
if not defined maven goto no_maven
>&2 echo imx-icons: building "%jar%"
if not exist "%root%target" mkdir "%root%target"
rem Classes and resources of sources that were deleted must not reach the jar.
if exist "%root%target\classes" rmdir /s /q "%root%target\classes"
call "%maven%" -B -q -f "%root%pom.xml" -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip package <nul >"%log%" 2>&1
if errorlevel 1 goto no_build

:archive
rem Class-data sharing halves the start. Java does without an archive that does not fit it.
set "draft=%archive%.%random%"
"%java%" %quick% "-XX:DumpLoadedClassList=%draft%.classes" -cp "%jar%" org.imxicons.cli.ClassPreloader "%root%examples" <nul >nul 2>&1
"%java%" -Xshare:dump "-XX:SharedClassListFile=%draft%.classes" "-XX:SharedArchiveFile=%draft%" -cp "%jar%" <nul >nul 2>&1
if not exist "%draft%" copy nul "%draft%" >nul 2>&1
del /f /q "%archive%" "%draft%.classes" >nul 2>&1
move /y "%draft%" "%archive%" >nul 2>&1
if exist "%draft%" del /f /q "%draft%" >nul 2>&1

:run
rem On few cores the optimising compiler and a parallel collector compete with the work itself.
set "serial=-XX:+UseSerialGC"
rem Java refuses two collectors, and the user's options may name one.
if defined JAVA_OPTS set "serial="
if defined JAVA_TOOL_OPTIONS set "serial="
if defined JDK_JAVA_OPTIONS set "serial="
set "tuning="
if "%~1"=="resolve" set "tuning=%serial% -XX:FreqInlineSize=50"
for %%c in (icon map compare check) do if "%~1"=="%%c" set "tuning=%serial% %quick%"
"%java%" "-XX:SharedArchiveFile=%archive%" -Xshare:auto -Xlog:disable -XX:-UsePerfData "-Dimxicons.definitions=%root%definitions" %tuning% %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:no_java
>&2 echo imx-icons: a JDK, 17 or later, is needed, but java.exe was not found. JAVA_HOME picks it, or else PATH.
exit /b 1

:no_maven
>&2 echo imx-icons: Maven is needed, but 'mvn' was not found
exit /b 1

:no_build
type "%log%" >&2
exit /b 1
