<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>bundles</artifactId><version>0.1.0</version></parent>
  <artifactId>workbench.runs</artifactId>
  <description>Workbench views: runs, their results, and two side by side.</description>
  <dependencies>
    <dependency><groupId>io.windlife</groupId><artifactId>api</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>report</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
