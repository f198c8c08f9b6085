services:
  postgres:
    image: postgres:18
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
    build: .
    init: true
    environment:
      DATABASE_URL: postgresql://cursus@postgres/cursus
      PGPASSWORD: ${POSTGRES_PASSWORD}
      CURSUS_WRITE_TOKEN: ${CURSUS_WRITE_TOKEN:-}
    ports:
      - "127.0.0.1:${PORT:-4000}:4000"
    depends_on:
      postgres:
        condition: service_healthy
    restart: unless-stopped

volumes:
  data:
