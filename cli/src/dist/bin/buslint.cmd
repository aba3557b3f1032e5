@echo off
rem Runs buslint on the Java that came with it, or else runs buslint.jar on the Java that JAVA_HOME or the PATH picks.
rem BUSLINT_OPTS gives Java options such as -Xmx128m.
setlocal
set "TUNING=-XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -Xmn16m -XX:FreqInlineSize=120 -XX:InlineSmallCode=1000 -XX:LoopOptsCount=5 -XX:LoopUnrollLimit=0"
set "TUNING=%TUNING% -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
set "TUNING=%TUNING% -XX:Tier3DelayOn=0 -XX:Tier3DelayOff=0 -XX:Tier2InvokeNotifyFreqLog=15 -XX:Tier2BackedgeNotifyFreqLog=18"
set "TUNING=%TUNING% -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,java.lang.AbstractStringBuilder::append"
if exist "%~dp0..\runtime\bin\java.exe" goto own
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME where /q java || goto missing
if defined JAVA_HOME if not exist "%JAVA%" goto missing
"%JAVA%" %TUNING% %BUSLINT_OPTS% -jar "%~dp0..\lib\buslint.jar" %*
exit /b %ERRORLEVEL%

:own
"%~dp0..\runtime\bin\java.exe" %TUNING% %BUSLINT_OPTS% -m dev.buslint/dev.buslint.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo buslint: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 2
