<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.leeway</groupId>
    <artifactId>leeway</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>leeway-scheduler-service</artifactId>
  <description>Owns stock and job backlog, and decides every period and shift.</description>

  <dependencies>
    <dependency>
      <groupId>dev.leeway</groupId>
      <artifactId>leeway-messaging-store</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
