@echo off
rem Starts Windlife. JAVA_HOME chooses the JVM, and JAVA_OPTS adds its options, such as -Xmx2g.
setlocal
set "WINDLIFE_JAVA=java"
if defined JAVA_HOME set "WINDLIFE_JAVA=%JAVA_HOME%\bin\java"
"%WINDLIFE_JAVA%" -Dsun.misc.unsafe.memory.access=allow -Dwindlife.tty=true %JAVA_OPTS% -jar "%~dp0..\lib\launcher.jar" %*
exit /b %ERRORLEVEL%
