x-database: &database
  DATABASE_URL: postgresql://cursus@postgres/cursus
  PGPASSWORD: ${POSTGRES_PASSWORD}

x-cursus: &cursus
  build: .
  init: true
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy
  restart: unless-stopped

services:
  postgres:
    image: postgres:18
    command: ["postgres", "-c", "shared_buffers=256MB", "-c", "max_wal_size=2GB", "-c", "random_page_cost=1.1"]
    environment:
      POSTGRES_USER: cursus
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD, in the environment or in .env}
    volumes:
      - data:/var/lib/postgresql
    shm_size: 256mb
    healthcheck:
      # Over TCP: during its first start the image runs a temporary server that listens on a socket alone.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=cursus"]
      interval: 2s
      retries: 30
    restart: unless-stopped

  cursus:
    <<: *cursus
    environment:
      <<: *database
      DATABASE_READ_URL: ${DATABASE_READ_URL:-}
      CURSUS_WRITE_TOKEN: ${CURSUS_WRITE_TOKEN:-}
      CURSUS_READ_TOKEN: ${CURSUS_READ_TOKEN:-}
      CURSUS_ALLOWED_HOSTS: cursus,${CURSUS_ALLOWED_HOSTS:-}
      CURSUS_ALLOWED_ORIGINS: ${CURSUS_ALLOWED_ORIGINS:-}
    ports:
      - "127.0.0.1:${PORT:-4000}:4000"
    healthcheck:
      test: ["CMD", "node", "-e", "fetch('http://127.0.0.1:4000/ready').then(r => process.exit(r.ok ? 0 : 1))"]

  worker:
    <<: *cursus
    command: ["worker"]
    environment: *database
    deploy:
      replicas: ${WORKERS:-2}

volumes:
  data:
