# From the repository's root, with your settings in .env: docker compose -f deploy/compose.yaml up -d --build
services:
  bot:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    env_file: ../.env
    environment:
      HOST: 0.0.0.0
      PORT: "3000"
    ports:
      # For this machine alone: the playground, or your reverse proxy.
      - "127.0.0.1:3000:3000"
    restart: unless-stopped
    stop_grace_period: 30s
    init: true
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 768m
