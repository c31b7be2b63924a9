<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>sdk</artifactId><version>0.1.0</version></parent>
  <artifactId>simulator-archetype</artifactId>
  <description>A simulator plugin: one class, a pom, and a test that inherits the contract.</description>
</project>
