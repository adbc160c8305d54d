@echo off
rem Runs an unpacked mech.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xss4m %MECH_JAVA_OPTS% -jar "%~dp0..\mech.jar" %*
exit /b %ERRORLEVEL%
