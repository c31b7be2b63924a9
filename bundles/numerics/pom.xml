<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>bundles</artifactId><version>0.1.0</version></parent>
  <artifactId>numerics</artifactId>
  <description>Dense kernels, distributions, formulas and sampling.</description>
  <dependencies>
    <dependency><groupId>io.windlife</groupId><artifactId>api</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-statistics-distribution</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>ojalgo</artifactId></dependency>
  </dependencies>
  <properties>
    <!-- javac cannot combine a release flag with an incubator module, and always warns about one. -->
    <maven.compiler.release></maven.compiler.release>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <lint.failOnWarning>false</lint.failOnWarning>
    <lint.source>${errorprone.source}</lint.source>
    <lint.tests>${errorprone.tests}</lint.tests>
    <compiler.modules>jdk.incubator.vector</compiler.modules>
    <bundle.imports>jdk.incubator.vector;resolution:=optional, *</bundle.imports>
  </properties>
  <build>
    <plugins>
      <plugin><groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
