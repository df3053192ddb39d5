<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.leeway</groupId>
    <artifactId>leeway</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>leeway-benchmarks</artifactId>
  <description>Speed and quality measurements; never part of the tests.</description>

  <dependencies>
    <dependency>
      <groupId>dev.leeway</groupId>
      <artifactId>leeway-cli</artifactId>
    </dependency>
  </dependencies>
</project>
