# Two gateways on one PostgreSQL, at ports 4000 and 4001. See docs/operations.md.
x-gateway: &gateway
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    DATABASE_URL: postgres://rinf@database/rinf
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
  depends_on:
    database:
      condition: service_healthy

services:
  gateway:
    <<: *gateway
    ports: ['127.0.0.1:4000:4000']

  replica:
    <<: *gateway
    ports: ['127.0.0.1:4001:4000']

  database:
    image: postgres:17
    restart: unless-stopped
    shm_size: 512mb
    command: -c shared_buffers=256MB -c work_mem=32MB -c max_wal_size=2GB -c random_page_cost=1.1
    environment:
      POSTGRES_USER: rinf
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes: ['database:/var/lib/postgresql/data']
    healthcheck:
      # Over TCP, which the image's temporary server of the first start does not open.
      test: pg_isready -h 127.0.0.1 -U rinf
      interval: 2s
      retries: 30

volumes:
  database:
