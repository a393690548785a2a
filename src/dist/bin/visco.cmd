@echo off
rem Starts Visco. JAVA_HOME chooses the Java, and VISCO_JAVA_OPTS adds options such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0visco.options" -Xlog:disable --add-modules=jdk.incubator.vector %VISCO_JAVA_OPTS% -jar "%~dp0..\lib\visco.jar" %*
if %ERRORLEVEL% neq 1 exit /b %ERRORLEVEL%
rem A Java that cannot start exits with 1 too.
"%JAVA%" --dry-run "@%~dp0visco.options" --add-modules=jdk.incubator.vector %VISCO_JAVA_OPTS% -jar "%~dp0..\lib\visco.jar" >nul 2>&1 || exit /b 2
exit /b 1
