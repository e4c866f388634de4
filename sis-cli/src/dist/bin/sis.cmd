@echo off
rem Starts sis. JAVA_HOME picks the Java, and JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal
for %%F in ("%~dp0..") do set "SIS_HOME=%%~fF"
set "SIS_JAVA=java"
if defined JAVA_HOME set "SIS_JAVA=%JAVA_HOME%\bin\java.exe"
rem Java refuses two collectors, so the user's choice replaces ours. "set JAVA_" prints each variable that starts so.
set "SIS_COLLECTOR=-XX:+UseParallelGC -XX:MaxNewSize=96m"
(set JAVA_ & set JDK_JAVA_OPTIONS & set _JAVA_OPTIONS) 2>nul | "%SystemRoot%\System32\findstr.exe" /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "SIS_COLLECTOR="
rem Methods that only the start calls often are not worth compiling. Hot loops reach these thresholds at once.
set "SIS_THRESHOLDS=-XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500 -XX:Tier3CompileThreshold=6000 -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=60000"
rem Java's own messages go to standard output unless told otherwise.
"%SIS_JAVA%" -Xlog:disable "-Xlog:all=warning,cds*=off,gc*=off:stderr" -XX:+DisplayVMOutputToStderr -XX:-UsePerfData %SIS_COLLECTOR% %SIS_THRESHOLDS% %JAVA_OPTS% "-Dsis.home=%SIS_HOME%" -cp "%SIS_HOME%\lib\*" org.sismatch.cli.internal.Main %*
exit /b %ERRORLEVEL%
