<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>bundles</artifactId><version>0.1.0</version></parent>
  <artifactId>workbench</artifactId>
  <description>The workbench in the browser: its frame, the workspace tree and the plugins view.</description>
  <dependencies>
    <dependency><groupId>io.windlife</groupId><artifactId>api</artifactId></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.http.servlet-api</artifactId></dependency>
  </dependencies>
</project>
