<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.buslint</groupId>
    <artifactId>buslint-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>buslint-benchmark</artifactId>
  <description>Times buslint beside sigrok-cli, as whole processes.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.buslint</groupId>
      <artifactId>buslint-sample-captures</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
