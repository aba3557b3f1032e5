<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.buslint</groupId>
    <artifactId>buslint-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>buslint-decoders</artifactId>
  <description>Bus decoders, timing verdicts and chip models.</description>

  <dependencies>
    <dependency>
      <groupId>dev.buslint</groupId>
      <artifactId>buslint-capture-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.buslint</groupId>
      <artifactId>buslint-sample-captures</artifactId>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Packs the built-in chips and their index, so that a run starts no YAML parser for them. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.buslint.chip.file.LibraryBuilder</mainClass>
              <arguments>
                <argument>${project.basedir}/src/main/resources/dev/buslint/chip/file</argument>
                <argument>${project.build.outputDirectory}/dev/buslint/chip/file</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
