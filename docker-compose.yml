# Two nodes on PostgreSQL and an S3 server, for a trial:
#   SCENGEN_API_KEYS=me:$(openssl rand -hex 16) docker compose up --build
x-node: &node
  build: .
  restart: unless-stopped
  stop_grace_period: 45s
  environment:
    SCENGEN_API_KEYS: ${SCENGEN_API_KEYS:?set it to owner:key}
    SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/scengen
    SPRING_DATASOURCE_USERNAME: scengen
    SPRING_DATASOURCE_PASSWORD: &password ${BACKEND_PASSWORD:-scengen}
    SCENGEN_STORAGE: s3://scengen/trial
    SCENGEN_S3_ENDPOINT: http://s3
    AWS_REGION: us-east-1
    AWS_ACCESS_KEY_ID: scengen
    AWS_SECRET_ACCESS_KEY: *password
  depends_on:
    postgres:
      condition: service_healthy
    s3:
      condition: service_started

services:
  node1:
    <<: *node
    ports: ["127.0.0.1:8080:8080"]
  node2:
    <<: *node
    ports: ["127.0.0.1:8081:8080"]

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: scengen
      POSTGRES_PASSWORD: *password
    volumes: ["catalogue:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "scengen"]
      interval: 2s
      retries: 30

  s3:
    image: andrewgaul/s3proxy:2.6.0
    environment:
      S3PROXY_IDENTITY: scengen
      S3PROXY_CREDENTIAL: *password
    # A bucket is a folder of /data, so mounting one creates it.
    volumes: ["files:/data/scengen"]

volumes:
  catalogue:
  files:
