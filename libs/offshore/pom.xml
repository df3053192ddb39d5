<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.leeway</groupId>
    <artifactId>leeway</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>leeway-offshore</artifactId>
  <description>Offshore wind maintenance: model, patterns and dispatch policies.</description>

  <dependencies>
    <dependency>
      <groupId>dev.leeway</groupId>
      <artifactId>leeway-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.leeway</groupId>
      <artifactId>leeway-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
