server:
  address: 127.0.0.1
  max-http-request-header-size: 64KB
  # Each connection has 256 KB of buffers. Further ones wait to be accepted.
  tomcat.max-connections: 400

spring:
  application.name: scengen
  main.banner-mode: "off"
  autoconfigure.exclude:
    - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
    # These search every bean for annotations that none has, which slows the start.
    - org.springframework.boot.autoconfigure.aop.AopAutoConfiguration
    - org.springframework.boot.persistence.autoconfigure.PersistenceExceptionTranslationAutoConfiguration
    - org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration
  lifecycle.timeout-per-shutdown-phase: 20s
  # A lock held in a transaction would be ended as idle while a migration runs on another connection.
  flyway.postgresql.transactional-lock: false
  mvc:
    servlet.load-on-startup: 1
    # Bodies are read as streams, whatever their content type says.
    formcontent.filter.enabled: false
  servlet.multipart.enabled: false

management:
  endpoints.web.exposure.include: health, prometheus
  endpoint.health:
    probes.enabled: true
    group.readiness.include: readinessState, db, storage
    group.serving.include: readinessState
  metrics.distribution.percentiles-histogram.scengen: true

springdoc:
  writer-with-order-by-keys: true
  paths-to-match: /v1/**
  override-with-generic-response: false
  swagger-ui:
    try-it-out-enabled: true
    default-models-expand-depth: 0
    validator-url: none

logging:
  pattern:
    correlation: "%replace([set %X{set}] ){'\\[set \\] ', ''}"
  level:
    root: warn
    io.scengen: info
    org.springdoc: error
    org.flywaydb: error
    com.github.kagkarlsson.scheduler.jdbc.AutodetectJdbcCustomization: error
    com.github.kagkarlsson.scheduler.jdbc.AutodetectJdbcCustomization.utc_warning: "off"
