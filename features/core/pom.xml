<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>features</artifactId><version>0.1.0</version></parent>
  <artifactId>core</artifactId>
  <packaging>pom</packaging>
  <description>The engine, the command, the report, load tables and surrogates.</description>
  <dependencies>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>engine</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>cli</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>report</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>loads.table</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>surrogate.pce</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>surrogate.kriging</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>format.openfast</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>format.hawc2</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>format.bladed</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>format.csv</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>loads.files</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>executor.local</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>loads.campaign</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>surrogate.pckriging</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>surrogate.nearest</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>surrogate.quadratic</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>surrogate.dnn</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>surrogate.auto</artifactId></dependency>
  </dependencies>
</project>
