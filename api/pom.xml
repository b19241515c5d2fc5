<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.shimura</groupId>
    <artifactId>shimura-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>shimura-api</artifactId>
  <name>shimura-api</name>
  <description>Exact values, the engine interfaces and engine discovery. Its test jar is the engine contract suite.</description>

  <profiles>
    <profile>
      <id>checked</id>
      <activation>
        <property>
          <name>!shimura.quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>contract-suite</id>
                <goals>
                  <goal>test-jar</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>org/shimura/contract/**</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
