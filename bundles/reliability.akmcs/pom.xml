<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>bundles</artifactId><version>0.1.0</version></parent>
  <artifactId>reliability.akmcs</artifactId>
  <description>Active learning of a costly limit state.</description>
  <dependencies>
    <dependency><groupId>io.windlife</groupId><artifactId>api</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>numerics</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>limitstate</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>surrogate.kriging</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>surrogate.nearest</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
