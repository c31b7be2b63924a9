<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>features</artifactId><version>0.1.0</version></parent>
  <groupId>io.windlife.features</groupId>
  <artifactId>cluster</artifactId>
  <packaging>pom</packaging>
  <description>OpenFAST, any other solver, and Slurm, on top of onshore.</description>
  <dependencies>
    <dependency><groupId>io.windlife.features</groupId><artifactId>onshore</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>simulator.openfast</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>simulator.command</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>executor.slurm</artifactId></dependency>
  </dependencies>
</project>
