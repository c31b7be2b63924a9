<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.windlife</groupId><artifactId>bundles</artifactId><version>0.1.0</version></parent>
  <artifactId>api</artifactId>
  <description>The service interfaces and values that all bundles share.</description>
  <properties>
    <baseline.required>true</baseline.required>
  </properties>
  <profiles>
    <profile>
      <id>javadoc</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <doctitle>Windlife API ${project.version}</doctitle>
              <doclint>all,-missing</doclint>
              <failOnWarnings>true</failOnWarnings>
              <quiet>true</quiet>
            </configuration>
            <executions><execution><goals><goal>jar</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- After an interface's first default method, bnd takes a new abstract one for a minor change. It breaks every plugin. -->
      <id>baseline</id>
      <activation><property><name>baseline</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion><dependency><groupId>io.windlife</groupId><artifactId>api</artifactId><version>${baseline}</version></dependency></oldVersion>
              <parameter>
                <includes><include>@org.osgi.annotation.versioning.ConsumerType</include></includes>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
              </parameter>
            </configuration>
            <executions><execution><goals><goal>cmp</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
