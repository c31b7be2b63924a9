<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>plugin-parent</artifactId><version>0.1.0</version><relativePath/></parent>
  <groupId>com.example</groupId>
  <artifactId>swaying-tower</artifactId>
  <version>1.0.0</version>
  <description>A vendor's simulator.</description>
</project>
