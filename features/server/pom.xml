<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>features</artifactId><version>0.1.0</version></parent>
  <groupId>io.windlife.features</groupId>
  <artifactId>server</artifactId>
  <packaging>pom</packaging>
  <description>The REST API and the workbench, on top of core.</description>
  <dependencies>
    <dependency><groupId>io.windlife.features</groupId><artifactId>core</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>server</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>slf4j</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>workbench</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>workbench.studies</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>workbench.runs</artifactId></dependency>
  </dependencies>
</project>
