<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>target-platform</artifactId><version>0.1.0</version></parent>
  <artifactId>jtransforms</artifactId>
  <description>JTransforms, with the array library that it needs, as a bundle.</description>
  <dependencies>
    <dependency><groupId>com.github.wendykierp</groupId><artifactId>JTransforms</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
