<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>windlife</artifactId><version>0.1.0</version></parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>
  <description>Named sets of bundles. Each writes its list to target/NAME.feature.</description>
  <modules>
    <module>core</module>
    <module>onshore</module>
    <module>offshore</module>
    <module>blade</module>
    <module>server</module>
    <module>shell</module>
  </modules>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeTypes>pom</excludeTypes>
              <prefix>bundles</prefix>
              <fileSeparator>/</fileSeparator>
              <pathSeparator>,</pathSeparator>
              <stripVersion>true</stripVersion>
              <outputFile>${project.build.directory}/${project.artifactId}.feature</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
