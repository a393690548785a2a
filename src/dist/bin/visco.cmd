@echo off
rem Starts Visco. JAVA_HOME chooses the Java, and VISCO_JAVA_OPTS adds options such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0visco.options" -Xlog:disable --add-modules=jdk.incubator.vector %VISCO_JAVA_OPTS% -jar "%~dp0..\lib\visco.jar" %*
exit /b %ERRORLEVEL%
