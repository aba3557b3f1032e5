<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.buslint</groupId>
    <artifactId>buslint-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>buslint-sample-captures</artifactId>
  <description>A waveform synthesizer, and the synthetic samples that it makes.</description>

  <dependencies>
    <dependency>
      <groupId>org.opentest4j</groupId>
      <artifactId>opentest4j</artifactId>
      <version>1.3.0</version>
    </dependency>
  </dependencies>
</project>
