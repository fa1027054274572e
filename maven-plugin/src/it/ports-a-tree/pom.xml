<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.atomport.it</groupId>
  <artifactId>ports-a-tree</artifactId>
  <version>1</version>

  <properties>
    <lanes>64</lanes>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.atomport</groupId>
      <artifactId>transpiler-core</artifactId>
      <version>@project.version@</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>dev.atomport</groupId>
        <artifactId>atomport-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <includeDirectories>
            <directory>include</directory>
          </includeDirectories>
          <defines>
            <LANES>${lanes}</LANES>
          </defines>
          <arguments>
            <argument>-WX</argument>
          </arguments>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>translate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
