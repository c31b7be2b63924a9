<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>windlife</artifactId><version>0.1.0</version><relativePath>../..</relativePath></parent>
  <groupId>io.windlife.features</groupId>
  <artifactId>karaf</artifactId>
  <packaging>pom</packaging>
  <description>All features as one Karaf feature repository, and with their bundles as windlife.kar.</description>
  <dependencies>
    <dependency><groupId>io.windlife.features</groupId><artifactId>core</artifactId><version>${project.version}</version><type>xml</type><classifier>features</classifier></dependency>
    <dependency><groupId>io.windlife.features</groupId><artifactId>onshore</artifactId><version>${project.version}</version><type>xml</type><classifier>features</classifier></dependency>
    <dependency><groupId>io.windlife.features</groupId><artifactId>offshore</artifactId><version>${project.version}</version><type>xml</type><classifier>features</classifier></dependency>
    <dependency><groupId>io.windlife.features</groupId><artifactId>blade</artifactId><version>${project.version}</version><type>xml</type><classifier>features</classifier></dependency>
    <dependency><groupId>io.windlife.features</groupId><artifactId>cluster</artifactId><version>${project.version}</version><type>xml</type><classifier>features</classifier></dependency>
    <dependency><groupId>io.windlife.features</groupId><artifactId>server</artifactId><version>${project.version}</version><type>xml</type><classifier>features</classifier></dependency>
    <dependency><groupId>io.windlife.features</groupId><artifactId>shell</artifactId><version>${project.version}</version><type>xml</type><classifier>features</classifier></dependency>
  </dependencies>
  <build>
    <finalName>windlife</finalName>
    <plugins>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>features-generate-descriptor</goal><goal>kar</goal></goals>
            <configuration>
              <enableGeneration>true</enableGeneration>
              <primaryFeatureName>windlife</primaryFeatureName>
              <aggregateFeatures>true</aggregateFeatures>
              <includeTransitiveDependency>false</includeTransitiveDependency>
              <!-- The user chooses the features. -->
              <archive><manifestEntries><Karaf-Feature-Start>false</Karaf-Feature-Start></manifestEntries></archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
