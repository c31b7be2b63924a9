<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>plugin-parent</artifactId><version>0.1.0</version><relativePath/></parent>
  <groupId>com.example</groupId>
  <artifactId>radial-basis</artifactId>
  <version>1.0.0</version>
  <description>A vendor's surrogate, with its own version of a library.</description>
  <properties>
    <windlife.embed>org.apache.commons.math3.*</windlife.embed>
  </properties>
  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.2</version></dependency>
  </dependencies>
</project>
