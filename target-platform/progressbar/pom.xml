<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>target-platform</artifactId><version>0.1.0</version></parent>
  <artifactId>progressbar</artifactId>
  <description>The progressbar library as a bundle.</description>
  <dependencies>
    <dependency><groupId>me.tongfei</groupId><artifactId>progressbar</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.jline</groupId><artifactId>jline-terminal</artifactId></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
