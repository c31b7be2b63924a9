<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>bundles</artifactId><version>0.1.0</version></parent>
  <artifactId>cli</artifactId>
  <description>The windlife command.</description>
  <dependencies>
    <dependency><groupId>io.windlife</groupId><artifactId>api</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>progressbar</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>tables</artifactId></dependency>
  </dependencies>
</project>
