<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.shimura</groupId>
    <artifactId>shimura-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>shimura-algebra</artifactId>
  <name>shimura-algebra</name>
  <description>General algorithms over the engine interfaces. Used by the other modules, and not an API.</description>

  <dependencies>
    <dependency>
      <groupId>org.shimura</groupId>
      <artifactId>shimura-api</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>checked</id>
      <activation>
        <property>
          <name>!shimura.quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.shimura</groupId>
          <artifactId>shimura-api</artifactId>
          <type>test-jar</type>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
