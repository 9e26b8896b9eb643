# PostgreSQL, the web app and a pool of workers. See docs/operations.md.
#   WALRAS_DATABASE_PASSWORD=... docker compose up --detach --scale worker=4

x-database: &database
  WALRAS_DATABASE_URL: jdbc:postgresql://database:5432/walras
  WALRAS_DATABASE_USER: walras
  WALRAS_DATABASE_PASSWORD: ${WALRAS_DATABASE_PASSWORD:?choose a password for the database}

x-walras: &walras
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 45s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    database:
      condition: service_healthy

services:
  database:
    image: postgres:17
    command: ["postgres", "-c", "max_connections=200"]
    restart: unless-stopped
    shm_size: 256m
    environment:
      POSTGRES_DB: walras
      POSTGRES_USER: walras
      POSTGRES_PASSWORD: ${WALRAS_DATABASE_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=localhost", "--username=walras"]
      interval: 5s
      retries: 12

  app:
    <<: *walras
    environment:
      <<: *database
      WALRAS_WORKERS: "0"
      # These pass through when they are set.
      WALRAS_ADMIN_USER:
      WALRAS_ADMIN_PASSWORD:
      WALRAS_OIDC_ISSUER:
      WALRAS_OIDC_CLIENT_ID:
      WALRAS_OIDC_CLIENT_SECRET:
      WALRAS_TILE_URL:
      WALRAS_TILE_CREDIT:
      WALRAS_TRUSTED_PROXIES:
      WALRAS_WARM_UP_SECONDS:
    ports:
      # For a TLS proxy on this host.
      - "127.0.0.1:${WALRAS_PORT:-8080}:8080"
    healthcheck:
      test: ["CMD", "curl", "--fail", "--silent", "http://localhost:8080/actuator/health"]
      interval: 10s
      start_period: 120s

  worker:
    <<: *walras
    command: ["worker"]
    environment:
      <<: *database
      WALRAS_WORKERS: ${WALRAS_WORKERS:-1}
      WALRAS_HEALTH_FILE: /tmp/walras-health
      # Each worker takes the host for its own, so with several, share it out by these.
      WALRAS_SOLVE_MEGABYTES:
      WALRAS_SOLVE_THREADS:
      WALRAS_SOLVE_SECONDS:
    healthcheck:
      test: ["CMD-SHELL", "find /tmp/walras-health -mmin -1 | grep -q ."]
      interval: 10s
      start_period: 60s

volumes:
  database:
