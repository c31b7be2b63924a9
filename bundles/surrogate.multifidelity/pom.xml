<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>bundles</artifactId><version>0.1.0</version></parent>
  <artifactId>surrogate.multifidelity</artifactId>
  <description>Co-Kriging of a few costly runs on a model of many cheap ones.</description>
  <dependencies>
    <dependency><groupId>io.windlife</groupId><artifactId>api</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>numerics</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>surrogate.kriging</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>testkit</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
