<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>bundles</artifactId><version>0.1.0</version></parent>
  <artifactId>workbench.studies</artifactId>
  <description>Workbench views: the study editor and the mast import.</description>
  <dependencies>
    <dependency><groupId>io.windlife</groupId><artifactId>api</artifactId></dependency>
    <dependency><groupId>org.webjars</groupId><artifactId>ace</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
