<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>windlife</artifactId><version>0.1.0</version></parent>
  <artifactId>sdk</artifactId>
  <packaging>pom</packaging>
  <description>What plugin authors install: the parent pom of a plugin, and the archetypes.</description>
  <modules>
    <module>plugin-parent</module>
    <module>surrogate-archetype</module>
    <module>simulator-archetype</module>
  </modules>
  <dependencies>
    <!-- So that building an archetype with -am builds all that its projects need. -->
    <dependency><groupId>io.windlife</groupId><artifactId>testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>plugin-parent</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope></dependency>
  </dependencies>
  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>../templates</directory><targetPath>archetype-resources</targetPath><filtering>true</filtering></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <configuration><useDefaultDelimiters>false</useDefaultDelimiters><delimiters><delimiter>@</delimiter></delimiters></configuration>
      </plugin>
    </plugins>
  </build>
</project>
