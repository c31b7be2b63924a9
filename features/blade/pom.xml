<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>features</artifactId><version>0.1.0</version></parent>
  <groupId>io.windlife.features</groupId>
  <artifactId>blade</artifactId>
  <packaging>pom</packaging>
  <description>Shell models of composite blades and their fatigue, on top of onshore.</description>
  <dependencies>
    <dependency><groupId>io.windlife.features</groupId><artifactId>onshore</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>blade.model</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>blade.loads</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>blade.shell</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>blade.calculix</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>damage.composite</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>analysis.blade</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>template.blade</artifactId></dependency>
  </dependencies>
</project>
