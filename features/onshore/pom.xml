<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>features</artifactId><version>0.1.0</version></parent>
  <groupId>io.windlife.features</groupId>
  <artifactId>onshore</artifactId>
  <packaging>pom</packaging>
  <description>Wind climates, wakes, lifetime loads and fatigue reliability, on top of core.</description>
  <dependencies>
    <dependency><groupId>io.windlife.features</groupId><artifactId>core</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>climate.iec</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>climate.parametric</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>climate.mast</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>wake.frandsen</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>analysis.turbulence</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>analysis.lifetime</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>analysis.reliability</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>template.onshore</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>simulator.builtin</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>climate.synthetic</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>analysis.uncertainty</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>analysis.sensitivity</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>analysis.statistics</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>estimator.direct</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>estimator.importance</artifactId></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>climate.wasp</artifactId></dependency>
  </dependencies>
</project>
