# Two replicas that share Redis, behind nginx at http://127.0.0.1:8080.
#   docker compose -f examples/replicas/compose.yaml up --build
name: splined

x-replica: &replica
  build: ../..
  environment:
    HOST: 0.0.0.0
    PORT: "3000"
    SPLINED_STORE: redis://redis:6379
  depends_on: [redis]
  # Longer than the 25 s that requests get to finish.
  stop_grace_period: 30s
  restart: unless-stopped

services:
  nginx:
    image: nginx:stable-alpine
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./nginx.conf:/etc/nginx/nginx.conf:ro"]
    depends_on: [replica-1, replica-2]
    restart: unless-stopped

  replica-1: *replica
  replica-2: *replica

  redis:
    image: redis:7-alpine
    # A write is on disk before Redis answers, and a full Redis refuses a surface rather than drop another.
    command: redis-server --appendonly yes --appendfsync always --maxmemory 2gb --maxmemory-policy noeviction
    volumes: ["surfaces:/data"]
    restart: unless-stopped

volumes:
  surfaces:
