<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>plugins</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>Builds the three example plugins. Each also builds alone, against the installed API.</description>
  <modules>
    <module>radial-basis</module>
    <module>swaying-tower</module>
    <module>wind-power</module>
  </modules>
</project>
