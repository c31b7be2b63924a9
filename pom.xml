<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.windlife</groupId>
  <artifactId>windlife</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>Will this turbine last its life at this site, and how sure are we?</description>

  <modules>
    <module>target-platform</module>
    <module>bundles</module>
    <module>features</module>
    <module>product</module>
    <module>sdk</module>
    <module>examples</module>
    <module>integration-tests</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <compiler.modules>java.base</compiler.modules>
    <bundle.imports>*</bundle.imports>
    <formatter.version>1.28.0</formatter.version>
    <test.excluded>validation</test.excluded>
    <lint.packages>io.windlife</lint.packages>
    <lint.failOnWarning>true</lint.failOnWarning>
    <!-- The API passes primitive arrays in records on purpose: they are shared, never compared. -->
    <lint.checks>-XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/generated-test-sources/.* -Xep:ArrayRecordComponent:OFF</lint.checks>
    <errorprone.source>-Xplugin:ErrorProne ${lint.checks} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=${lint.packages}</errorprone.source>
    <errorprone.tests>-Xplugin:ErrorProne ${lint.checks} -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=io.windlife</errorprone.tests>
    <lint.source>${errorprone.source}</lint.source>
    <lint.tests>${errorprone.tests}</lint.tests>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>io.windlife</groupId><artifactId>target-platform</artifactId><version>${project.version}</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.5</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version></dependency>
      <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>api</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>testkit</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>numerics</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>tables</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>engine</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>cli</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>report</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>climate.iec</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>climate.parametric</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>climate.mast</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>wake.frandsen</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>loads.table</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>fatigue</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>format.openfast</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>format.hawc2</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>format.bladed</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>format.csv</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>loads.files</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>simulator.builtin</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>executor.local</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>loads.campaign</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>climate.synthetic</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>regression</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>surrogate.pckriging</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>surrogate.nearest</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>surrogate.quadratic</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>surrogate.dnn</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>surrogate.auto</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>analysis.uncertainty</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>analysis.sensitivity</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>analysis.statistics</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>estimator.direct</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>estimator.importance</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>limitstate</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>reliability.form</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>reliability.sorm</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>reliability.montecarlo</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>reliability.importance</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>reliability.subset</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>reliability.akmcs</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>reliability.auto</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>climate.metocean</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>uncertainty.pbox</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>analysis.process</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>template.offshore</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>composite</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>blade.model</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>blade.loads</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>blade.shell</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>blade.calculix</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>damage.composite</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>analysis.blade</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>template.blade</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>dropins</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>configuration</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>shell</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>server</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>workbench</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>workbench.studies</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>workbench.runs</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>programs</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>simulator.openfast</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>simulator.command</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>executor.slurm</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>surrogate.multifidelity</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>climate.wasp</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>surrogate.pce</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>surrogate.kriging</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>analysis.turbulence</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>analysis.lifetime</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>analysis.reliability</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>io.windlife</groupId><artifactId>template.onshore</artifactId><version>${project.version}</version></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
        <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
        <plugin><artifactId>maven-assembly-plugin</artifactId><version>3.7.1</version></plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.4</version></plugin>
        <plugin><groupId>org.apache.karaf.tooling</groupId><artifactId>karaf-maven-plugin</artifactId><version>4.4.10</version></plugin>
        <plugin><groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId><version>3.11.0</version></plugin>
        <plugin><artifactId>maven-failsafe-plugin</artifactId><version>3.5.4</version></plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <!-- Strings joined by invokedynamic cost a command a noticeable part of its start. -->
            <compilerArgs><arg>--add-modules=${compiler.modules}</arg><arg>-XDstringConcat=inline</arg></compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <!-- In a JVM that lives for seconds, the optimising compiler should take on the hottest code alone. -->
            <argLine>--add-modules=jdk.incubator.vector -XX:+UseSerialGC -XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=100000</argLine>
            <excludedGroups>${test.excluded}</excludedGroups>
            <systemPropertyVariables><windlife.root>${maven.multiModuleProjectDirectory}</windlife.root></systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <groupId>biz.aQute.bnd</groupId>
          <artifactId>bnd-maven-plugin</artifactId>
          <version>7.3.0</version>
          <configuration>
            <!-- Only packages marked @Export leave a bundle. -->
            <bnd><![CDATA[
              Bundle-SymbolicName: io.windlife.${project.artifactId}
              Import-Package: !org.jspecify.*, ${bundle.imports}
              -noimportjava: true
              -reproducible: true
            ]]></bnd>
          </configuration>
          <executions><execution><goals><goal>bnd-process</goal></goals></execution></executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- Also runs the long statistical experiments, of which the usual tests have short forms. -->
      <id>validation</id>
      <properties><test.excluded>nothing</test.excluded></properties>
    </profile>
    <profile>
      <!-- No release of google-java-format runs on both 17 and 25. -->
      <id>jdk-25</id>
      <activation><jdk>[25,)</jdk></activation>
      <properties><formatter.version>1.30.0</formatter.version></properties>
    </profile>
    <profile>
      <!-- Spotless, Error Prone and NullAway. The launcher script passes -Dquick to build without them. -->
      <id>lint</id>
      <activation><property><name>!quick</name></property></activation>
      <modules><module>lint</module></modules>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <configuration>
              <java><googleJavaFormat><version>${formatter.version}</version></googleJavaFormat></java>
            </configuration>
            <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <failOnWarning>${lint.failOnWarning}</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${lint.source}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${lint.tests}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
