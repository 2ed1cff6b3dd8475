<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.imxicons.test</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.imxicons</groupId>
      <artifactId>imx-icons</artifactId>
      <version>1.2.0</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- What a user adds to open a design and write its map. -->
    <profile>
      <id>maps</id>
      <dependencies>
        <dependency>
          <groupId>org.locationtech.jts</groupId>
          <artifactId>jts-core</artifactId>
          <version>1.20.0</version>
        </dependency>
        <dependency>
          <groupId>org.locationtech.proj4j</groupId>
          <artifactId>proj4j</artifactId>
          <version>1.4.1</version>
        </dependency>
        <dependency>
          <groupId>org.webjars.npm</groupId>
          <artifactId>leaflet</artifactId>
          <version>1.9.4</version>
        </dependency>
        <dependency>
          <groupId>org.jgrapht</groupId>
          <artifactId>jgrapht-core</artifactId>
          <version>1.5.3</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>target/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
