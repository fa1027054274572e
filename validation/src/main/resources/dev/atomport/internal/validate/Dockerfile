# The image of `--validator container`. Any other needs glslangValidator, sh and sleep, and a writable /tmp.
FROM debian:bookworm-slim
RUN command -v glslangValidator || { \
        apt-get update \
        && apt-get install --yes --no-install-recommends glslang-tools \
        && rm -rf /var/lib/apt/lists/*; }
