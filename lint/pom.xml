<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>windlife</artifactId><version>0.1.0</version></parent>
  <artifactId>lint</artifactId>
  <description>
    Runs Error Prone and NullAway on the source of all bundles at once, and Error Prone on their tests. Javac loads the
    checkers anew for each compilation, which for each bundle by itself would take longer than the checks.
  </description>
  <properties>
    <maven.install.skip>true</maven.install.skip>
    <spotless.check.skip>true</spotless.check.skip>
  </properties>
  <dependencies>
    <dependency><groupId>io.windlife.features</groupId><artifactId>offshore</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>io.windlife.features</groupId><artifactId>blade</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>io.windlife.features</groupId><artifactId>cluster</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>io.windlife.features</groupId><artifactId>server</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>io.windlife.features</groupId><artifactId>shell</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.annotation</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.metatype.annotations</artifactId></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>compile</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>compile</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><scope>test</scope></dependency>
  </dependencies>
  <build>
    <sourceDirectory>../bundles</sourceDirectory>
    <testSourceDirectory>../bundles</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- numerics needs the vector module, and is checked in its own build. -->
          <includes><include>*/src/main/java/**/*.java</include></includes>
          <excludes><exclude>numerics/**</exclude></excludes>
          <testIncludes><include>*/src/test/java/**/*.java</include></testIncludes>
          <testExcludes><exclude>numerics/**</exclude></testExcludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><skip>true</skip></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><excludes><exclude>**</exclude></excludes></configuration>
      </plugin>
    </plugins>
  </build>
</project>
