<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>bundles</artifactId><version>0.1.0</version></parent>
  <artifactId>engine</artifactId>
  <description>Reads a study, finds its providers and runs its steps.</description>
  <dependencies>
    <dependency><groupId>io.windlife</groupId><artifactId>api</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>regression</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>numerics</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>tables</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>fatigue</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>testkit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>limitstate</artifactId></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
