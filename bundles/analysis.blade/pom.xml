<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>bundles</artifactId><version>0.1.0</version></parent>
  <artifactId>analysis.blade</artifactId>
  <description>The lifetime damage of every ply of a blade.</description>
  <dependencies>
    <dependency><groupId>io.windlife</groupId><artifactId>api</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>numerics</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>tables</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>fatigue</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>composite</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>limitstate</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>jtransforms</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>testkit</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
