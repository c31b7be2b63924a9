<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>windlife</artifactId><version>0.1.0</version></parent>
  <artifactId>examples-lint</artifactId>
  <description>Runs the linters on the examples' Java. The plugins themselves are built outside the reactor, by SdkIT.</description>
  <properties>
    <lint.packages>com.example</lint.packages>
    <maven.install.skip>true</maven.install.skip>
  </properties>
  <dependencies>
    <dependency><groupId>io.windlife</groupId><artifactId>product</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>io.windlife</groupId><artifactId>testkit</artifactId></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>compile</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>compile</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.annotation</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId></dependency>
  </dependencies>
  <build>
    <sourceDirectory>.</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration><java><includes><include>**/*.java</include></includes></java></configuration>
      </plugin>
    </plugins>
  </build>
</project>
