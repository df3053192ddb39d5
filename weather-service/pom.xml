<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.leeway</groupId>
    <artifactId>leeway</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>leeway-weather-service</artifactId>
  <description>Takes readings, forecasts and failures, and opens shifts.</description>

  <properties>
    <argLine>-Djava.util.logging.manager=org.jboss.logmanager.LogManager</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.leeway</groupId>
      <artifactId>leeway-messaging-store</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.leeway</groupId>
      <artifactId>leeway-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.leeway</groupId>
      <artifactId>leeway-messaging-store</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.leeway</groupId>
      <artifactId>leeway-offshore</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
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
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
