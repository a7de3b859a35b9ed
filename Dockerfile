FROM maven:3-eclipse-temurin-25 AS build
WORKDIR /build
COPY pom.xml .
COPY examples examples
COPY src/main src/main
RUN mvn -B -q -Dmaven.test.skip package

FROM eclipse-temurin:25-jre
RUN useradd --uid 10001 --user-group scengen && install -d -o scengen -g scengen /data
COPY --from=build /build/target/scengen.jar /app/scengen.jar
# An archive of the classes that a start loads shortens every later start.
RUN java -XX:+UseG1GC -XX:ArchiveClassesAtExit=/app/classes.jsa -Xlog:cds=off -Dspring.context.exit=onRefresh \
      -jar /app/scengen.jar --scengen.data-dir=/tmp/trial \
 && rm -rf /tmp/*
USER 10001:10001
# It listens on all addresses, and so will not start without keys, an issuer or SCENGEN_AUTH=none.
ENV SERVER_ADDRESS=0.0.0.0 SCENGEN_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-XX:+UseG1GC", "-XX:SharedArchiveFile=/app/classes.jsa", "-jar", "/app/scengen.jar"]
